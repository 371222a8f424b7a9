package org.wearbench.engine;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.wearbench.core.Monitor;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.engine.policy.RunToFailureSpec;
import org.wearbench.engine.ranking.PolicyRanking;
import org.wearbench.engine.ranking.RankingInputs;
import org.wearbench.support.study.Comparison;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.FitComparison;
import org.wearbench.support.study.StudyResult;

/**
 * Runs a study. An engine remembers its last run, and computes again only what an edit has changed;
 * use one for each document.
 */
public final class Engine {
  private record Remembered(ElementState node, List<String> inputs, String fingerprint) {}

  /** The rankings of a run, with all that they were made from. */
  private record Ranked(List<String> inputs, List<Comparison> comparisons) {}

  private final Catalogue catalogue;
  private volatile Ranked ranked = new Ranked(List.of(), List.of());
  private final Map<String, Remembered> remembered = new ConcurrentHashMap<>();

  /** The elements that were computed in or after a run in which a search was stopped early. */
  private final Set<String> provisional = ConcurrentHashMap.newKeySet();

  /** An engine with these kinds. */
  public Engine(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /** Its kinds. */
  public Catalogue catalogue() {
    return catalogue;
  }

  /** Computes every element, on all cores, silently. */
  public StudyResult run(StudySpec study) {
    return run(study, List.of(), Runtime.getRuntime().availableProcessors(), Monitor.SILENT);
  }

  /**
   * Computes some elements and those that they refer to, or all if none is named.
   *
   * @throws Problem if a named element does not exist
   * @throws CancellationException if the monitor cancels; what was finished is remembered
   */
  public StudyResult run(StudySpec study, List<String> only, int threads, Monitor monitor) {
    return visit(study, only, threads, monitor, false);
  }

  /**
   * Finds the problems of a study, reading its data and fitting its processes but optimising and
   * simulating nothing. The results hold only messages.
   */
  public StudyResult check(StudySpec study, Monitor monitor) {
    return check(study, List.of(), monitor);
  }

  /** The same for some elements and those that they refer to, or for all if none is named. */
  public StudyResult check(StudySpec study, List<String> only, Monitor monitor) {
    return visit(study, only, Runtime.getRuntime().availableProcessors(), monitor, true);
  }

  /**
   * Lets the next run search again where a search was stopped early. Until then its plan stands,
   * for analyses and reports too.
   *
   * @since 1.1
   */
  public void forgetStoppedSearches() {
    if (!provisional.isEmpty()) {
      remembered.keySet().removeAll(provisional);
      provisional.clear();
      ranked = new Ranked(List.of(), List.of());
    }
  }

  /** The study as analyses see it, with the typed models of its elements. */
  public StudyView view(StudySpec study, Monitor monitor) {
    return new SessionView(
        session(
            study,
            new Run(study.seed(), Runtime.getRuntime().availableProcessors(), catalogue, monitor),
            new Fingerprints(study)),
        id -> {});
  }

  private StudySession session(StudySpec study, Run run, Fingerprints fingerprints) {
    StudySession session = new StudySession(study, run);
    remembered.keySet().retainAll(session.graph().ids());
    remembered.forEach(
        (id, old) -> {
          if (fingerprints.of(id, old.inputs).equals(old.fingerprint)) {
            session.adopt(id, old.node);
          }
        });
    return session;
  }

  private StudyResult visit(
      StudySpec study, List<String> only, int threads, Monitor monitor, boolean checking) {
    Run run = new Run(study.seed(), threads, catalogue, monitor);
    Fingerprints fingerprints = new Fingerprints(study);
    StudySession session = session(study, run, fingerprints);
    List<String> open =
        session.graph().ids().stream().filter(id -> !session.node(id).hasResult()).toList();
    try {
      return visit(session, only, fingerprints, monitor, checking);
    } finally {
      if (run.searchStopped() || !provisional.isEmpty()) {
        provisional.addAll(open);
      }
    }
  }

  private StudyResult visit(
      StudySession session,
      List<String> only,
      Fingerprints fingerprints,
      Monitor monitor,
      boolean checking) {
    StudySpec study = session.study();
    Run run = session.run();
    DependencyGraph graph = session.graph();
    Set<String> order = new LinkedHashSet<>();
    for (String id : only.isEmpty() ? graph.ids() : only) {
      order.addAll(graph.upstream(graph.spec(id).id()));
      order.add(id);
    }
    if (!checking) {
      monitor.planned(
          order.stream().filter(id -> !session.node(id).hasResult()).map(graph::info).toList());
    }
    Map<String, ElementResult> results = new HashMap<>();
    for (String id : order) {
      run.starting(id, results.size(), order.size());
      Result result = checking ? session.check(id) : session.result(id);
      List<String> inputs =
          Stream.concat(graph.inputs(id).stream(), session.node(id).read().stream())
              .distinct()
              .toList();
      String fingerprint = fingerprints.of(id, inputs);
      remembered.put(id, new Remembered(session.node(id), inputs, fingerprint));
      List<String> versions =
          session.kinds(id).stream()
              .map(kind -> kind.plugin() + " " + kind.version())
              .distinct()
              .sorted()
              .toList();
      results.put(
          id,
          new ElementResult(
              graph.info(id),
              StrengthWording.of(graph, id, result),
              inputs,
              fingerprint,
              study.seed(),
              versions));
    }
    List<ElementResult> elements =
        graph.ids().stream()
            .filter(results::containsKey)
            .map(id -> Objects.requireNonNull(results.get(id)))
            .toList();
    List<Comparison> comparisons = checking ? List.of() : rank(elements, session);
    return new StudyResult(
        study.name(),
        study.units(),
        study.seed(),
        elements,
        comparisons,
        Stream.of(
                study.root().attribute("note").filter(note -> !checking).map(Message::info).stream()
                    .toList(),
                study.messages(),
                FitComparison.warnings(elements))
            .flatMap(List::stream)
            .toList());
  }

  /** A recommendation takes further costings, so it is remembered too. */
  private List<Comparison> rank(List<ElementResult> elements, StudySession session) {
    List<String> inputs =
        Stream.concat(
                Stream.of(session.study().usePerYear().toString()),
                elements.stream().map(ElementResult::fingerprint))
            .toList();
    Ranked last = ranked;
    if (!last.inputs.equals(inputs)) {
      last =
          new Ranked(
              inputs,
              PolicyRanking.of(
                  new RankingInputs(
                      session.study(),
                      elements,
                      new SessionView(session, id -> {}),
                      session::units,
                      policy -> runToFailure(policy, session),
                      session.run())));
      ranked = last;
    }
    return last.comparisons;
  }

  private static Solution runToFailure(ElementInfo policy, StudySession session) {
    Spec idle =
        RunToFailureSpec.of(
            session.graph().spec(policy.id()), session.model(policy.id(), Solution.class));
    return session.with(idle).model(policy.id(), Solution.class);
  }
}
