package org.wearbench.analyses.fleet.advice;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.wearbench.core.Digits;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Readings;
import org.wearbench.core.data.TableData;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.subject.Environment;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Grids;
import org.wearbench.support.filter.LoadPath;
import org.wearbench.support.work.Pace;

/**
 * The units in service that an analysis names: their readings on the model's scale, and their loads
 * where these are known.
 */
final class ServiceRecords {
  private static final String LOADS = "loads";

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
          Parameter.of(
                  Parameter.Type.REFERENCE,
                  LOADS,
                  "Record of loads",
                  "For a subject with an environment: a table with the columns time and state, and"
                      + " unit if units differ. Each row gives the state, counted from 1, that"
                      + " holds from that age on.",
                  "dataset")
              .optional());

  private final List<Readings> units;
  private final Optional<Map<String, LoadPath>> loads;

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
    loads =
        task.values()
            .optionalText(LOADS)
            .map(
                id ->
                    loads(
                        task.study().model(id, Dataset.class).require(TableData.class, "table"),
                        subject));
  }

  /** Refuses settings that name no unit, or name units twice over. */
  static void validate(AnalysisTask task) {
    if (task.dataset().isPresent() == task.values().has("age")
        || task.dataset().isPresent() && task.values().has("level")) {
      throw new Problem(
          "dataset", "Name either a dataset of readings, or the age and level of one unit.");
    }
  }

  List<Readings> units() {
    return units;
  }

  Optional<LoadPath> loads(Readings unit) {
    return loads.map(
        all -> {
          LoadPath own = all.get(all.containsKey(unit.unit()) ? unit.unit() : "");
          if (own == null) {
            throw new Problem(
                LOADS,
                "The record of loads has no row for unit "
                    + unit.unit()
                    + ". Add its state at time 0, and each change since.");
          }
          return own;
        });
  }

  /** Answers a question for every unit, on the run's threads. */
  <T> List<T> each(String stage, Run run, Function<Readings, T> question) {
    Pace pace = new Pace(stage, units.size(), run);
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
                subject.wear().isPresent() ? direction.orient(values.number("level")) : 0
              }));
    }
    DegradationData data = task.data().require(DegradationData.class, "degradation");
    // A few noisy readings may seem to fall when the wear rises: the subject knows better.
    List<Readings> chosen =
        data.units().stream()
            .filter(unit -> values.optionalText("unit").map(unit.unit()::equals).orElse(true))
            .map(
                unit ->
                    new Readings(
                        unit.unit(),
                        unit.times(),
                        Grids.map(
                            unit.levels(),
                            level -> direction.orient(data.direction().orient(level))),
                        unit.lines(),
                        unit.covariates()))
            .toList();
    if (chosen.isEmpty()) {
      throw new Problem(
          "unit",
          "The dataset has no unit \""
              + values.text("unit")
              + "\". "
              + Names.suggest(
                  values.text("unit"), data.units().stream().map(Readings::unit).toList()));
    }
    return chosen;
  }

  private static Map<String, LoadPath> loads(TableData table, Subject subject) {
    int states =
        subject
            .as(Environment.class)
            .orElseThrow(
                () ->
                    new Problem(
                        LOADS,
                        "The subject has no environment, so a record of loads means nothing. Remove"
                            + " it."))
            .states();
    int time = table.column("time", "age");
    int state = table.column("state");
    OptionalInt unit = table.find("unit");
    Map<String, SortedMap<Double, Integer>> changes = new TreeMap<>();
    for (int row = 0; row < table.rows().size(); row++) {
      String line = "line " + table.lines()[row] + " of the record of loads";
      double given = table.number(row, state);
      if (given != Math.rint(given) || given < 1 || given > states) {
        throw new Problem(
            LOADS,
            "The state "
                + Digits.of(given)
                + " in "
                + line
                + " is not one of the environment's. Give a whole number from 1 to "
                + states
                + ".");
      }
      double age = table.number(row, time);
      WholeSteps.require(
          LOADS, "The time " + Digits.exact(age) + " in " + line, age, subject.timeStep());
      Integer other =
          changes
              .computeIfAbsent(
                  unit.isPresent() ? table.text(row, unit.getAsInt()) : "", name -> new TreeMap<>())
              .put(age + 0.0, (int) given - 1);
      if (other != null && other != given - 1) {
        throw new Problem(
            LOADS,
            "Two states are given for the time "
                + Digits.exact(age)
                + ", the second in "
                + line
                + ". Keep one.");
      }
    }
    Map<String, LoadPath> paths = new HashMap<>();
    changes.forEach((name, own) -> paths.put(name, path(name, own)));
    return paths;
  }

  private static LoadPath path(String unit, SortedMap<Double, Integer> changes) {
    if (changes.firstKey() > 0) {
      throw new Problem(
          LOADS,
          "The record of loads "
              + (unit.isEmpty() ? "" : "for unit " + unit + " ")
              + "begins at time "
              + Digits.exact(changes.firstKey())
              + ". Add the state at time 0.");
    }
    LoadPath path = new LoadPath();
    changes.forEach(
        (age, state) -> {
          if (age <= 0) {
            path.restart(state);
          } else {
            path.change(age, state);
          }
        });
    return path;
  }
}
