package org.wearbench.support.filter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Readings;
import org.wearbench.core.data.TableData;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.subject.Environment;
import org.wearbench.core.subject.Subject;

/** The tables of loads and of maintenance that an analysis may name beside its readings. */
public final class ServiceLog {
  /** The parameter that names the table of loads. */
  public static final Parameter LOADS =
      Parameter.of(
              Parameter.Type.REFERENCE,
              "loads",
              "Record of loads",
              "For a subject with an environment: a table with the columns time and state, and unit if units differ. Each row gives the state, counted from 1, that holds from that age on.",
              "dataset")
          .optional();

  /** The parameter that names the table of maintenance. */
  public static final Parameter MAINTENANCE =
      Parameter.of(
              Parameter.Type.REFERENCE,
              "maintenance",
              "Record of maintenance",
              "A table with the columns time and retained, and unit if units differ. Each row is an action at that age which left that share of the wear. A reading at the same age came before it.",
              "dataset")
          .optional();

  /** The name under which the rows of a table without a column of units are kept. */
  private static final String EVERY_UNIT = "";

  /** The subject of a unit that a record names. */
  private final BiFunction<Parameter, String, Subject> subjects;

  private final Optional<Map<String, LoadPath>> loads;
  private final Map<String, List<UnitHistory.Maintenance>> maintenance;

  /**
   * Reads the tables that an analysis names, for these units of a subject.
   *
   * @throws Problem if a row is impossible
   */
  public ServiceLog(AnalysisTask task, Subject subject, List<Readings> units) {
    this(task, (record, name) -> subject);
    Set<String> known =
        Stream.concat(
                units.stream(),
                task.dataset().stream()
                    .flatMap(id -> task.data().as(DegradationData.class).stream())
                    .flatMap(data -> data.units().stream()))
            .map(Readings::unit)
            .collect(Collectors.toSet());
    for (String name : maintenance.keySet()) {
      if (!name.equals(EVERY_UNIT) && !known.contains(name)) {
        throw new Problem(
            MAINTENANCE.name(),
            "The record of maintenance names unit \""
                + name
                + "\", which has no readings. "
                + Names.suggest(name, known));
      }
    }
  }

  private ServiceLog(AnalysisTask task, BiFunction<Parameter, String, Subject> subjects) {
    this.subjects = subjects;
    loads = table(task, LOADS).map(this::loads);
    maintenance = table(task, MAINTENANCE).map(this::maintenance).orElse(Map.of());
  }

  /**
   * Reads the tables for units that each have a subject of their own, by their names.
   *
   * @throws Problem if a row is impossible, or names none of them
   */
  public static ServiceLog of(AnalysisTask task, Map<String, Subject> units) {
    return new ServiceLog(
        task,
        (record, name) -> {
          Subject subject = units.get(name);
          if (subject == null) {
            throw new Problem(
                record.name(),
                name.equals(EVERY_UNIT)
                    ? "A row of the record of "
                        + record.name()
                        + " names no unit. Give each row its tag, in a column named unit."
                    : "The record of "
                        + record.name()
                        + " names unit \""
                        + name
                        + "\", which has no readings. "
                        + Names.suggest(name, new TreeSet<>(units.keySet())));
          }
          return subject;
        });
  }

  /** Whether an analysis names either table. */
  public static boolean isNamed(Values values) {
    return values.has(LOADS.name()) || values.has(MAINTENANCE.name());
  }

  /**
   * All that is recorded of the unit with these readings.
   *
   * @throws Problem if the tables do not fit them
   */
  public UnitHistory history(Readings unit) {
    List<UnitHistory.Maintenance> actions =
        maintenance.getOrDefault(unit.unit(), maintenance.getOrDefault(EVERY_UNIT, List.of()));
    if (!actions.isEmpty() && actions.get(actions.size() - 1).age() > unit.lastTime()) {
      throw new Problem(
          MAINTENANCE.name(),
          "Unit "
              + unit.unit()
              + " was maintained at "
              + Digits.exact(actions.get(actions.size() - 1).age())
              + ", after its last reading. Add a reading from that age or later.");
    }
    return new UnitHistory(
        unit,
        loads
            .filter(any -> subjects.apply(LOADS, unit.unit()).as(Environment.class).isPresent())
            .map(all -> loadsOf(unit, all)),
        actions);
  }

  private static Optional<TableData> table(AnalysisTask task, Parameter parameter) {
    return task.values()
        .optionalText(parameter.name())
        .map(id -> task.study().model(id, Dataset.class).require(TableData.class, "table"));
  }

  private static LoadPath loadsOf(Readings unit, Map<String, LoadPath> all) {
    LoadPath own = all.get(all.containsKey(unit.unit()) ? unit.unit() : EVERY_UNIT);
    if (own == null) {
      throw new Problem(
          LOADS.name(),
          "The record of loads has no row for unit "
              + unit.unit()
              + ". Add its state at time 0, and each change since.");
    }
    return own;
  }

  private static String called(String unit) {
    return unit.equals(EVERY_UNIT) ? "The subject" : "The subject of unit " + unit;
  }

  private Map<String, List<UnitHistory.Maintenance>> maintenance(TableData table) {
    int time = table.column("time", "age");
    int retained = table.column("retained");
    OptionalInt unit = table.find("unit");
    Map<String, List<UnitHistory.Maintenance>> actions = new TreeMap<>();
    for (int row = 0; row < table.rows().size(); row++) {
      String line = "line " + table.lines()[row] + " of the record of maintenance";
      String name = unit.isPresent() ? table.text(row, unit.getAsInt()) : EVERY_UNIT;
      Subject subject = subjects.apply(MAINTENANCE, name);
      if (subject.wear().isEmpty()) {
        throw new Problem(
            MAINTENANCE.name(),
            called(name)
                + " has no wear to reduce, so a record of maintenance means nothing. Remove it.");
      }
      double age = table.number(row, time);
      double share = table.number(row, retained);
      if (!(age >= 0 && share >= 0 && share <= 1)) {
        throw new Problem(
            MAINTENANCE.name(),
            "The action in "
                + line
                + " is impossible. Give an age of 0 or more, and a share retained from 0 to 1.");
      }
      WholeSteps.require(
          MAINTENANCE.name(),
          "The time " + Digits.exact(age) + " in " + line,
          age,
          subject.timeStep());
      actions
          .computeIfAbsent(name, key -> new ArrayList<>())
          .add(new UnitHistory.Maintenance(age, share));
    }
    actions
        .values()
        .forEach(own -> own.sort(Comparator.comparingDouble(UnitHistory.Maintenance::age)));
    return actions;
  }

  private Map<String, LoadPath> loads(TableData table) {
    int time = table.column("time", "age");
    int state = table.column("state");
    OptionalInt unit = table.find("unit");
    Map<String, SortedMap<Double, Integer>> changes = new TreeMap<>();
    for (int row = 0; row < table.rows().size(); row++) {
      String line = "line " + table.lines()[row] + " of the record of loads";
      String name = unit.isPresent() ? table.text(row, unit.getAsInt()) : EVERY_UNIT;
      Subject subject = subjects.apply(LOADS, name);
      int states =
          subject
              .as(Environment.class)
              .orElseThrow(
                  () ->
                      new Problem(
                          LOADS.name(),
                          called(name)
                              + " has no environment, so a record of loads means nothing. Remove it."))
              .states();
      double given = table.number(row, state);
      if (given != Math.rint(given) || given < 1 || given > states) {
        throw new Problem(
            LOADS.name(),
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
          LOADS.name(), "The time " + Digits.exact(age) + " in " + line, age, subject.timeStep());
      Integer other =
          changes.computeIfAbsent(name, key -> new TreeMap<>()).put(age + 0.0, (int) given - 1);
      if (other != null && other != given - 1) {
        throw new Problem(
            LOADS.name(),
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
          LOADS.name(),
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
