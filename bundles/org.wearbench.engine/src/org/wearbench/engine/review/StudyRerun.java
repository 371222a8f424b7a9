package org.wearbench.engine.review;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Monitor;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.engine.Engine;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.support.study.ElementResult;

/** Computes parts of a study again under the choices that its saved results made. */
record StudyRerun(
    StudySpec study, Engine engine, Catalogue catalogue, int threads, Monitor monitor) {
  /** The result of a policy with its saved settings; empty if the search finds those again. */
  Optional<Result> withSavedSettings(String id, Result saved) {
    return settled(id, saved).map(view -> view.result(id));
  }

  /** Whether the saved settings meet the constraints, if those found now do. */
  boolean savedSettingsAreAdmitted(String id, Result saved) {
    return !admitted(engine.view(study, monitor), id)
        || settled(id, saved).filter(view -> admitted(view, id)).isPresent();
  }

  /** The settings that are searched for, as a result gives them. */
  String settings(String id, Result result) {
    return engine.view(study, monitor).model(id, Solution.class).search().variables().stream()
        .flatMap(variable -> result.value(variable.name()).stream())
        .map(value -> value.name() + " " + Digits.of(value.value(), 7))
        .collect(Collectors.joining(", "));
  }

  /** The relative standard error that the study asks of a policy's simulator. */
  double precision(String id) {
    Parameter precision = Parameter.number("precision", "", "");
    return study.elements().stream()
        .filter(element -> element.id().equals(id))
        .findFirst()
        .flatMap(policy -> policy.child("simulator"))
        .flatMap(simulator -> simulator.parameter(precision.name()))
        .flatMap(parameter -> parameter.attribute("value"))
        .filter(text -> !text.isBlank())
        .map(text -> Values.NONE.with(precision.name(), precision.parse(text)))
        .map(values -> values.number(precision.name()))
        .orElse(ValueVerifier.DEFAULT_PRECISION);
  }

  /** The result of an element. */
  Result result(String id) {
    return engine.run(study, List.of(id), threads, monitor).element(id).orElseThrow().result();
  }

  /** The results of an element with the study's seed and the next ones. */
  List<Result> bySeed(String id) {
    return IntStream.range(0, SeedSpread.SEEDS)
        .mapToObj(
            step ->
                (step == 0
                        ? this
                        : of(
                            study
                                .root()
                                .with(
                                    "seed",
                                    Long.toString(
                                        Math.floorMod(study.seed(), Integer.MAX_VALUE)
                                            + (long) step))))
                    .result(id))
        .toList();
  }

  /** Another engine keeps this one's results from being forgotten. */
  private StudyRerun of(Spec root) {
    return new StudyRerun(
        new StudySpec(root, study.file()), new Engine(catalogue), catalogue, threads, monitor);
  }

  /**
   * The study in which an analysis tries only the alternatives that a saved result lists; empty if
   * it tries no others.
   */
  Optional<StudyRerun> withinSavedScope(ElementResult analysis, Result saved) {
    if (analysis.result().failed()) {
      return Optional.empty();
    }
    Values settings =
        catalogue
            .get(ExtensionPoint.ANALYSES, analysis.element().kind().strip())
            .kind()
            .settingsToRepeat(saved, analysis.result());
    if (settings.names().isEmpty()) {
      return Optional.empty();
    }
    Spec typed =
        study.elements().stream()
            .filter(each -> each.id().equals(analysis.id()))
            .findFirst()
            .orElseThrow();
    Spec narrowed = typed;
    for (String name : settings.names()) {
      Spec listed = narrowed.parameter(name).orElse(Spec.empty(Spec.PARAMETER).with("name", name));
      narrowed = narrowed.replacing(listed, listed.with("value", settings.text(name)));
    }
    return Optional.of(of(study.root().replacing(typed, narrowed)));
  }

  private Optional<StudyView> settled(String id, Result saved) {
    StudyView view = engine.view(study, monitor);
    Solution solution = view.model(id, Solution.class);
    Values decision = solution.decision();
    boolean moved = false;
    for (Variable variable : solution.search().variables()) {
      double found = decision.number(variable.name());
      double old = saved.value(variable.name()).map(Quantity::value).orElse(found);
      if (!variable.allowed().contains(old)) {
        // It lies outside the study's bounds, and is then reported as a value that differs.
        return Optional.empty();
      }
      moved |= !Tolerances.same(old, found);
      decision = decision.with(variable.name(), old);
    }
    for (Variable variable : solution.search().variables()) {
      String name = Values.parameterOf(variable.name());
      view = view.with(id + "." + name, decision.text(name));
    }
    return moved ? Optional.of(view) : Optional.empty();
  }

  private static boolean admitted(StudyView view, String id) {
    try {
      Solution solution = view.model(id, Solution.class);
      return solution.search().criterion().admits(solution.evaluation());
    } catch (Problem refused) {
      return false;
    }
  }
}
