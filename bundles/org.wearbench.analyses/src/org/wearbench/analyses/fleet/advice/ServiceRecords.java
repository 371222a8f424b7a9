package org.wearbench.analyses.fleet.advice;

import java.util.List;
import java.util.function.Function;
import org.wearbench.analyses.Subjects;
import org.wearbench.analyses.fleet.StateRecords;
import org.wearbench.core.Digits;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Readings;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.filter.ServiceLog;
import org.wearbench.support.filter.UnitHistory;
import org.wearbench.support.states.ObservedStates;
import org.wearbench.support.work.ProgressReporter;

/**
 * The units in service that an analysis names: their readings on the model's scale, and their loads
 * and maintenance where these are known.
 */
final class ServiceRecords {

  /** The parameters through which an analysis names them, beside its dataset. */
  static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.of(
                  Parameter.Type.TEXT,
                  "unit",
                  "Unit",
                  "The one unit of the dataset to look at. Left out, all are.")
              .optional(),
          Parameter.number("age", "Age", "In place of a dataset: the age of one unit.")
              .in(Domain.NON_NEGATIVE)
              .unit("{time}")
              .optional(),
          Parameter.number(
                  "level", "Reading", "In place of a dataset: that unit's reading at that age.")
              .unit("{level}")
              .optional(),
          ServiceLog.LOADS,
          ServiceLog.MAINTENANCE,
          StateRecords.CONDITIONS);

  private final List<Readings> units;
  private final ServiceLog log;

  ServiceRecords(AnalysisTask task, Subject subject) {
    units = readings(task, subject);
    units.forEach(
        unit -> {
          if (unit.times()[0] < 0) {
            throw new Problem(
                "dataset",
                "The reading of "
                    + unit.where(0)
                    + " comes before the unit was new. Give each time as the unit's age.");
          }
          WholeSteps.require(unit, subject.timeStep());
        });
    log = new ServiceLog(task, subject, units);
  }

  /** Refuses settings that name no unit, or name units twice over. */
  static void validate(AnalysisTask task) {
    if (task.dataset().isPresent() == task.values().has("age")
        || task.dataset().isPresent() && task.values().has("level")) {
      throw new Problem(
          "dataset", "Name either a dataset of readings, or the age and level of one unit.");
    }
  }

  UnitHistory history(Readings unit) {
    return log.history(unit);
  }

  /** Answers a question for every unit, on the run's threads. */
  <T> List<T> each(String stage, Run run, Function<Readings, T> question) {
    ProgressReporter pace = new ProgressReporter(stage, units.size(), run);
    return run.parallel(
        units.size(),
        i -> {
          T answer = question.apply(units.get(i));
          pace.step();
          return answer;
        });
  }

  private static List<Readings> readings(AnalysisTask task, Subject subject) {
    Direction direction = subject.wear().map(Wear::direction).orElse(Direction.RISING);
    Values values = task.values();
    if (task.dataset().isEmpty()) {
      double age = values.number("age");
      if (subject.wear().isPresent() && !values.has("level")) {
        throw new Problem(
            "level",
            "The unit's reading is missing. Give level beside age, or name a dataset of readings.");
      }
      WholeSteps.require("age", "age = " + Digits.exact(age), age, subject.timeStep());
      return List.of(
          Readings.of(
              "1",
              new double[] {age},
              new double[] {
                subject.wear().isPresent()
                    ? direction.orient(values.number("level"))
                    : subject.as(ObservedStates.class).isPresent()
                        ? values.optionalNumber("level").orElse(Double.NaN)
                        : 0
              }));
    }
    List<Readings> all =
        StateRecords.of(task, subject, task.data())
            .orElseGet(
                // A few noisy readings may seem to fall when the wear rises: the subject knows
                // better.
                () ->
                    Subjects.oriented(
                            task.data().require(DegradationData.class, "degradation"), direction)
                        .units());
    List<Readings> chosen =
        all.stream()
            .filter(unit -> values.optionalText("unit").map(unit.unit()::equals).orElse(true))
            .toList();
    if (chosen.isEmpty()) {
      throw new Problem(
          "unit",
          "The dataset has no unit \""
              + values.text("unit")
              + "\". "
              + Names.suggest(values.text("unit"), all.stream().map(Readings::unit).toList()));
    }
    return chosen;
  }
}
