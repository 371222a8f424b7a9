package org.wearbench.analyses.fit.backtest;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearbench.analyses.Subjects;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Readings;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.fit.PathLayers;
import org.wearbench.support.policy.IndirectMonitoring;
import org.wearbench.support.work.ProgressReporter;

/** Splits the units into groups, and fits the study again without each. */
final class CrossValidationFolds {
  /** More units than this add nothing but time; an even selection is tested. */
  private static final int MOST_UNITS = 2000;

  /** The fits together read about this many readings, unless the user has asked for fewer fits. */
  private static final double BUDGET = 2e6;

  private static final int LEAST_FOLDS = 5;

  /** The units of one group, or why it could not be fitted. */
  private record Fold(List<HeldOutUnit> units, int lost, String fault) {}

  private final AnalysisTask task;
  private final String process;
  private final Optional<String> component;
  private final DegradationData data;
  private final List<Readings> units;
  private final boolean refits;
  private final int count;

  CrossValidationFolds(AnalysisTask task, String process, Optional<String> component, int most) {
    this.task = task;
    this.process = process;
    this.component = component;
    Fit fit = task.study().model(process, Fit.class);
    DegradationData named =
        (task.dataset().isPresent()
                ? task.data()
                : fit.data()
                    .orElseThrow(
                        () ->
                            new Problem(
                                "dataset",
                                "There are no readings to test against. Name a dataset.")))
            .require(DegradationData.class, "degradation");
    Optional<Subject> subject = component.map(id -> task.study().model(id, Subject.class));
    if (subject.filter(found -> !readsLevels(found, named)).isPresent()) {
      throw new Problem(
          "subject",
          "This component is seen through a sensor, whose readings are not the levels that a"
              + " backtest predicts. Name a component that is measured directly.");
    }
    data =
        Subjects.oriented(
            named,
            subject
                .flatMap(Subject::wear)
                .map(Wear::direction)
                .or(
                    () ->
                        fit.data()
                            .flatMap(own -> own.as(DegradationData.class))
                            .map(DegradationData::direction))
                .orElse(named.direction()));
    refits =
        !fit.settings().unknowns().isEmpty()
            && task.dataset().stream()
                .allMatch(id -> id.equals(task.study().element(process).attribute("dataset")));
    List<Readings> usable =
        data.units().stream().filter(unit -> unit.lastTime() > unit.times()[0]).toList();
    if (usable.isEmpty()) {
      throw new Problem(
          "dataset",
          "No unit has readings at two times, so there is nothing to predict. Add readings.");
    }
    units =
        Arrays.stream(PathLayers.spread(usable.size(), MOST_UNITS)).mapToObj(usable::get).toList();
    count =
        refits
            ? Math.min(
                Math.min(most, units.size()),
                (int) Math.max(LEAST_FOLDS, BUDGET / data.increments()))
            : 1;
  }

  private static boolean readsLevels(Subject subject, DegradationData data) {
    if (subject.as(DirectWear.class).isPresent()
        || IndirectMonitoring.ignoringGauge(subject).as(IndirectMonitoring.class).isEmpty()) {
      return true;
    }
    // Two readings show whether the level is filtered, and seldom reach a failure.
    Readings unit = data.units().get(0);
    Belief belief = subject.belief(unit.first(Math.min(2, unit.size())));
    return belief.levelQuantile(0.25) == belief.levelQuantile(0.75);
  }

  /** The units that are tested. */
  List<Readings> units() {
    return units;
  }

  /** Whether the model was fitted to these data, and so must be fitted again. */
  boolean refits() {
    return refits;
  }

  Direction direction() {
    return data.direction();
  }

  /**
   * Each unit with the models that never saw it. The result says which units were left out, and
   * why.
   */
  List<HeldOutUnit> fit(ResultBuilder result) {
    ProgressReporter pace = new ProgressReporter("Fitting without each unit", count, task.run());
    List<Fold> folds =
        task.run()
            .parallel(
                count,
                index -> {
                  pace.step();
                  return fold(
                      IntStream.range(0, units.size())
                          .filter(i -> i % count == index)
                          .mapToObj(units::get)
                          .toList());
                });
    List<HeldOutUnit> tested =
        folds.stream()
            .flatMap(fold -> fold.units().stream())
            .sorted(Comparator.comparing(each -> each.unit().unit()))
            .toList();
    int lost = folds.stream().mapToInt(Fold::lost).sum();
    String fault =
        folds.stream().map(Fold::fault).filter(text -> !text.isEmpty()).findFirst().orElse("");
    if (tested.isEmpty()) {
      throw new Problem(
          "dataset", "The model could not be fitted with any unit left out. " + fault);
    }
    result
        .add(Quantity.of("units", "Units tested", "", tested.size()))
        .add(
            Quantity.of(
                "unitsLeftOut", "Units not tested", "", data.units().size() - tested.size()));
    result.info(
        !refits
            ? "The model was not fitted to these units, so it is tested as it stands."
            : count == units.size()
                ? "The model was fitted again without each unit in turn."
                : "The model was fitted again without each of "
                    + count
                    + " groups of units in turn.");
    if (lost > 0) {
      result.warn(
          Subjects.count(lost, "unit")
              + " could not be tested, because the fit on the others failed. "
              + fault);
    }
    long single = data.units().stream().filter(unit -> unit.lastTime() == unit.times()[0]).count();
    if (single > 0) {
      result.warn(
          Subjects.count(single, "unit") + " with readings at one time only could not be tested.");
    }
    if (units.size() + single < data.units().size()) {
      result.info(
          "Of so many units, an even selection of " + Digits.of(units.size()) + " was tested.");
    }
    return tested;
  }

  private Fold fold(List<Readings> group) {
    Set<String> names = group.stream().map(Readings::unit).collect(Collectors.toSet());
    StudyView study =
        refits
            ? task.study()
                .withModel(
                    task.study().element(process).attribute("dataset"),
                    data.with(
                        data.units().stream()
                            .filter(unit -> !names.contains(unit.unit()))
                            .toList()))
            : task.study();
    try {
      Optional<Subject> subject = component.map(id -> study.model(id, Subject.class));
      Degradation fitted =
          subject
              .flatMap(Subject::wear)
              .or(() -> study.model(process, Fit.class).wear(task.run()))
              .orElseThrow()
              .process();
      return new Fold(
          group.stream().map(unit -> HeldOutUnit.of(unit, fitted, subject)).toList(), 0, "");
    } catch (Problem failed) {
      return new Fold(
          List.of(), group.size(), "Without unit " + group.get(0).unit() + ": " + failed.text());
    }
  }
}
