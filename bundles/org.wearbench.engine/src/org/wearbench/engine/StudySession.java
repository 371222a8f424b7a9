package org.wearbench.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.engine.elements.AnalysisHandler;
import org.wearbench.engine.elements.ComponentHandler;
import org.wearbench.engine.elements.CostsHandler;
import org.wearbench.engine.elements.DatasetHandler;
import org.wearbench.engine.elements.ProcessHandler;
import org.wearbench.engine.elements.SystemHandler;
import org.wearbench.engine.policy.PolicyHandler;

/** One version of a study, whose elements are computed on demand and once. Thread-safe. */
final class StudySession {
  private static final Map<String, ElementHandler> HANDLERS =
      Map.of(
          "dataset",
          new DatasetHandler(),
          "process",
          new ProcessHandler(),
          "component",
          new ComponentHandler(),
          "system",
          new SystemHandler(),
          "costs",
          new CostsHandler(),
          "policy",
          new PolicyHandler(),
          "analysis",
          new AnalysisHandler());
  private static final String NEEDS = "It needs \"";
  private final StudySpec study;
  private final DependencyGraph graph;
  private final Run run;
  private final Map<String, ElementState> nodes = new ConcurrentHashMap<>();

  /** The models that were put in place of computed ones. */
  private final Set<String> replaced = new HashSet<>();

  /** Whether its analyses are computed for another analysis. */
  private final boolean nested;

  private Optional<StudySession> nestedSession = Optional.empty();

  StudySession(StudySpec study, Run run) {
    this(study, new DependencyGraph(study), run, false);
  }

  private StudySession(StudySpec study, DependencyGraph graph, Run run, boolean nested) {
    this.study = study;
    this.run = run;
    this.nested = nested;
    this.graph = graph;
  }

  StudySpec study() {
    return study;
  }

  DependencyGraph graph() {
    return graph;
  }

  Run run() {
    return run;
  }

  ElementState node(String id) {
    return nodes.computeIfAbsent(id, key -> new ElementState());
  }

  void adopt(String id, ElementState node) {
    nodes.put(id, node);
  }

  /** This study with one element changed. What does not depend on it is shared. */
  StudySession with(Spec element) {
    return with(element, nested);
  }

  boolean isNested() {
    return nested;
  }

  /**
   * The session in which an analysis is computed for another. It shares all but the analyses, and
   * its own may use none, so that no two can wait for each other.
   */
  synchronized StudySession nestedFor(String analysis) {
    if (nestedSession.isEmpty()) {
      nestedSession = Optional.of(with(graph.spec(analysis), true));
    }
    return nestedSession.orElseThrow();
  }

  private StudySession with(Spec element, boolean nestedNext) {
    String changed = element.id();
    StudySession next =
        new StudySession(
            new StudySpec(study.root().replacing(graph.spec(changed), element), study.file()),
            new DependencyGraph(graph, element),
            run,
            nestedNext);
    for (String id : graph.ids()) {
      boolean analysis = graph.spec(id).tag().equals(ElementTypes.ANALYSIS.tag());
      if (!analysis
          && !id.equals(changed)
          && (replaced.contains(id) || !graph.upstream(id).contains(changed))) {
        next.adopt(id, node(id));
        if (replaced.contains(id)) {
          next.replaced.add(id);
        }
      }
    }
    return next;
  }

  StudySession withModel(String id, Object model) {
    StudySession next = with(graph.spec(id));
    next.replaced.add(id);
    next.node(id)
        .built(
            () ->
                new ElementHandler.Built(
                    model, (context, result) -> result.info("Its model was replaced.")));
    return next;
  }

  <T> T model(String id, Class<T> type) {
    Spec spec = graph.spec(id);
    Object model;
    try {
      model = built(id).model();
    } catch (Problem problem) {
      throw new Problem(
          problem.text().startsWith(NEEDS)
              ? problem.text()
              : NEEDS + id + "\", which failed. " + problem.text());
    }
    if (!type.isInstance(model)) {
      throw new Problem(
          "\""
              + id
              + "\" is a <"
              + spec.tag()
              + ">, which will not do here. Name another element.");
    }
    return type.cast(model);
  }

  /**
   * The result. If the model was built but cannot be shown, what was shown so far is kept beside
   * the error.
   */
  Result result(String id) {
    return node(id)
        .result(
            () -> {
              ResultBuilder result = new ResultBuilder(study.units());
              try {
                ElementHandler.Built built = built(id);
                ResultBuilder shown = new ResultBuilder(units(id));
                result = shown;
                guarded(
                    id,
                    () -> {
                      built.description().describe(context(id), shown);
                      return shown;
                    });
              } catch (Problem problem) {
                result.add(Message.of(problem));
              }
              node(id).kinds().stream()
                  .flatMap(kind -> kind.warnings().stream())
                  .forEach(result::warn);
              return result.build();
            });
  }

  /** The problems that can be found without long work. */
  Result check(String id) {
    try {
      return guarded(
          id,
          () -> {
            ElementContext context = context(id);
            return Result.of(handler(id).check(context));
          });
    } catch (Problem problem) {
      return Result.of(List.of(Message.of(problem)));
    }
  }

  Units units(String id) {
    // The unit of the level comes from the nearest degradation data that the element rests on.
    for (String source : Stream.concat(graph.upstream(id).stream(), Stream.of(id)).toList()) {
      Optional<String> level =
          node(source)
              .model()
              .filter(DegradationData.class::isInstance)
              .map(data -> ((DegradationData) data).levelUnit());
      if (level.isPresent()) {
        return study.units().withLevel(level.get());
      }
    }
    return study.units();
  }

  /** The kinds that an element and its inputs have used. */
  List<Installed<?>> kinds(String id) {
    return Stream.concat(Stream.of(id), graph.upstream(id).stream())
        .flatMap(each -> node(each).kinds().stream())
        .distinct()
        .toList();
  }

  ElementHandler.Built built(String id) {
    return node(id)
        .built(
            () ->
                guarded(
                    id,
                    () -> {
                      run.checkCancelled();
                      ElementContext context = context(id);
                      return handler(id).build(context);
                    }));
  }

  private ElementContext context(String id) {
    Spec spec = graph.spec(id);
    ElementType type =
        ElementTypes.of(spec.tag())
            .orElseThrow(
                () ->
                    new Problem(
                        "<"
                            + spec.tag()
                            + "> is not a known element. "
                            + Names.suggest(spec.tag(), ElementTypes.tags())));
    ValidatedTag element = new ValidatedTag(spec, type, run.catalogue());
    element.kinds().forEach(node(id)::used);
    graph.checkReferences(id);
    return new ElementContext(this, node(id), element);
  }

  private ElementHandler handler(String id) {
    return Objects.requireNonNull(HANDLERS.get(graph.spec(id).tag()));
  }

  private <T> T guarded(String id, Supplier<T> work) {
    try {
      return work.get();
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException
        | LinkageError
        | AssertionError
        | StackOverflowError
        | OutOfMemoryError fault) {
      throw FaultMessages.problem(fault, kinds(id));
    }
  }
}
