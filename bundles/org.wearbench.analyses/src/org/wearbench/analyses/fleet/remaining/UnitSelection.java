package org.wearbench.analyses.fleet.remaining;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wearbench.analyses.Subjects;
import org.wearbench.analyses.fleet.StateRecords;
import org.wearbench.core.Digits;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.data.Readings;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Fleet;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.filter.ServiceLog;
import org.wearbench.support.filter.UnitHistory;
import org.wearbench.support.policy.IndirectMonitoring;
import org.wearbench.support.states.ObservedStates;

/** Finds the units that an analysis asks about: in a dataset, or in its parameters. */
final class UnitSelection {
  static final Parameter AGE =
      Parameter.number("age", "Age", "The present age of one working unit, in place of a dataset.")
          .in(Domain.NON_NEGATIVE)
          .unit("{time}")
          .optional();
  static final Parameter LEVEL =
      Parameter.number(
              "level",
              "Level",
              "The present true level of that unit, or its damage score or grade. Without it, the unit is known only to work.")
          .unit("{level}")
          .optional();
  static final Parameter READING =
      Parameter.number(
              "reading",
              "Reading",
              "In place of its true level: what the gauge or the sensor shows of that unit.")
          .unit("{level}")
          .optional();
  static final Parameter UNIT =
      Parameter.of(
              Parameter.Type.TEXT,
              "unit",
              "Unit",
              "The name of one unit of the dataset, to look at it alone.")
          .optional();

  private UnitSelection() {}

  static void validate(AnalysisTask task) {
    task.subjectId();
    if (task.values().has(READING.name())
        && (task.values().has(LEVEL.name()) || !task.values().has(AGE.name()))) {
      throw new Problem(
          READING.name(),
          "A reading goes with an age, and in place of a level. Give age and one of the two.");
    }
    if (given(task) && (task.dataset().isPresent() || task.values().has(UNIT.name()))) {
      throw new Problem(
          task.values().has(AGE.name()) ? AGE.name() : LEVEL.name(),
          "It has both a dataset's units and an age or a level. Keep one of the two.");
    }
  }

  /** Whether the parameters describe the unit. */
  static boolean given(AnalysisTask task) {
    return task.values().has(AGE.name()) || task.values().has(LEVEL.name());
  }

  static List<UnitInService> of(AnalysisTask task, Subject subject, ResultBuilder result) {
    if (given(task)) {
      return List.of(fromParameters(task, subject, result));
    }
    Dataset data =
        task.dataset().isPresent()
            ? task.data()
            : Subjects.fit(task.study(), task.subjectId())
                .flatMap(Fit::data)
                .orElseThrow(
                    () ->
                        new Problem(
                            "dataset",
                            "There is no unit to look at. Name a dataset, or give the parameters age and level."));
    List<UnitInService> cases = fromData(task, data, subject);
    if (cases.isEmpty()) {
      throw new Problem(
          "dataset",
          "No unit in these data is still running. Name another dataset, or give an age.");
    }
    return task.values()
        .optionalText(UNIT.name())
        .map(
            name ->
                List.of(
                    cases.stream()
                        .filter(each -> each.name().equals(name))
                        .findFirst()
                        .orElseThrow(
                            () ->
                                new Problem(
                                    UNIT.name(),
                                    "No unit in service is named \""
                                        + name
                                        + "\". "
                                        + Names.suggest(
                                            name,
                                            cases.stream().map(UnitInService::name).toList())))))
        .orElse(cases);
  }

  private static UnitInService fromParameters(
      AnalysisTask task, Subject subject, ResultBuilder result) {
    Values values = task.values();
    String given = values.has(READING.name()) ? READING.name() : LEVEL.name();
    double age =
        values.optionalNumber(AGE.name()).orElse(subject.wear().map(Wear::startAge).orElse(0.0));
    if (!values.has(given)) {
      requireNoLog(values);
      if (subject.life().logReliability(age) == Double.NEGATIVE_INFINITY) {
        throw new Problem(
            AGE.name(),
            "Under this model no unit still works at an age of "
                + result.units().show(age, "{time}")
                + ". Check the age and its unit, or the model.");
      }
      return UnitInService.aged("", 1, age);
    }
    Wear wear =
        ObservedStates.levelOf(subject)
            .orElseThrow(
                () ->
                    new Problem(
                        given,
                        "The subject has no level of wear, so a level means nothing here. Give the age alone."));
    boolean ageless =
        subject.as(ObservedStates.class).filter(ObservedStates::ageless).isPresent()
            || wear.process()
                .as(MarkovDegradation.class)
                .filter(MarkovDegradation::stationary)
                .isPresent();
    if (!values.has(AGE.name()) && !ageless) {
      throw new Problem(
          AGE.name(),
          "Under this process the future depends on the age as well as the level. Give the unit's age.");
    }
    Readings typed =
        Readings.of(
            "1", new double[] {age}, new double[] {wear.direction().orient(values.number(given))});
    UnitHistory history = new ServiceLog(task, subject, List.of(typed)).history(typed);
    if (values.has(READING.name())) {
      return UnitInService.read(history);
    }
    if (subject.as(IndirectMonitoring.class).isPresent()) {
      result.warn(
          "The level is taken as the true one, which ignores the error of the gauge. If it was measured, give it as reading.");
    }
    return UnitInService.at(history);
  }

  private static void requireNoLog(Values values) {
    if (ServiceLog.isNamed(values)) {
      throw new Problem(
          "dataset",
          "A record of loads or of maintenance goes with readings. Give the readings, or remove the record.");
    }
  }

  private static List<UnitInService> fromData(AnalysisTask task, Dataset data, Subject subject) {
    Optional<DegradationData> readings = data.as(DegradationData.class);
    if (readings.isPresent() && subject.wear().isPresent()) {
      List<Readings> units =
          Subjects.oriented(readings.get(), subject.wear().get().direction()).units();
      ServiceLog log = new ServiceLog(task, subject, units);
      return units.stream().map(log::history).map(UnitInService::read).toList();
    }
    requireNoLog(task.values());
    Optional<List<Readings>> states = StateRecords.of(task, subject, data);
    if (states.isPresent()) {
      return states.get().stream().map(UnitHistory::of).map(UnitInService::read).toList();
    }
    if (subject.as(Fleet.class).isPresent()) {
      return fromFleet(data, subject);
    }
    return data
        .as(LifetimeData.class)
        .orElseThrow(
            () ->
                new Problem(
                    "dataset",
                    "Data of kind \""
                        + data.kind()
                        + "\" do not say how units of this subject stand. Name "
                        + (subject.wear().isPresent() ? "readings or " : "")
                        + "lifetimes, in which the units still running count, or give an age."))
        .lives()
        .stream()
        .filter(life -> !life.failed())
        .map(
            life ->
                UnitInService.aged(
                    life.line() > 0 ? "line " + life.line() : "age " + Digits.exact(life.lower()),
                    life.count(),
                    life.lower()))
        .toList();
  }

  private static List<UnitInService> fromFleet(Dataset data, Subject subject) {
    Map<Subject, List<Fleet.Member>> known = Collections.synchronizedMap(new IdentityHashMap<>());
    Function<Subject, List<Fleet.Member>> members =
        model ->
            known.computeIfAbsent(model, each -> each.as(Fleet.class).orElseThrow().members(data));
    List<Fleet.Member> own = members.apply(subject);
    return IntStream.range(0, own.size())
        .mapToObj(
            i ->
                new UnitInService(
                    own.get(i).name(),
                    own.get(i).count(),
                    own.get(i).age(),
                    Optional.empty(),
                    model -> UnitInService.Outlook.of(members.apply(model).get(i).remainingLife())))
        .toList();
  }
}
