package org.wearbench.systems.states.graded;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.Sampled;
import org.wearbench.core.data.TableData;
import org.wearbench.core.result.Cell;
import org.wearbench.numerics.RandomStream;
import org.wearbench.systems.states.StateColumns;

/** The grades and the logged conditions of some units, sorted by name. */
record GradeHistories(List<UnitHistory> histories) implements Dataset, Sampled {
  static final String[] MONTH = {"month", "time", "step", "age"};
  static final String[] GRADE = {"state", "grade"};
  private static final String[] UNIT = {"unit", "id", "component"};

  /** The grade of a unit that was still in service, ungraded. */
  static final int IN_SERVICE = -1;

  private static final int MOST_MONTHS = 100_000;

  record Reading(int month, int grade, int line) {}

  /** Readings in order of time, and the conditions of each month. */
  record UnitHistory(String unit, List<Reading> readings, Map<Integer, Covariates> conditions) {
    int end() {
      return readings.get(readings.size() - 1).month();
    }

    String where(Reading reading) {
      return "Unit " + unit + " at month " + reading.month() + " (line " + reading.line() + ")";
    }
  }

  static GradeHistories of(Dataset data) {
    return data.as(GradeHistories.class).orElseGet(() -> of(data, Optional.empty()));
  }

  /** The conditions stand in a table of their own, or in further columns of the grades'. */
  static GradeHistories of(Dataset grades, Optional<Dataset> conditions) {
    TableData table = grades.require(TableData.class, "table");
    int unit = table.column(UNIT);
    int month = table.column(MONTH);
    int grade = table.column(GRADE);
    SortedMap<String, List<Reading>> readings = new TreeMap<>();
    for (int row = 0; row < table.rows().size(); row++) {
      if (!table.text(row, grade).isEmpty()) {
        int age = StateColumns.whole(table, row, month);
        if (age > MOST_MONTHS) {
          throw StateColumns.at(
              table,
              row,
              "a unit may be at most "
                  + Digits.of(MOST_MONTHS)
                  + " steps old. Count in longer steps.");
        }
        readings
            .computeIfAbsent(unitOf(table, row, unit), name -> new ArrayList<>())
            .add(
                new Reading(
                    age,
                    StateColumns.censored(table.text(row, grade))
                        ? IN_SERVICE
                        : StateColumns.whole(table, row, grade),
                    table.lines()[row]));
      }
    }
    if (readings.isEmpty()) {
      throw new Problem("dataset", "The table holds no grade. Fill in its state column.");
    }
    Map<String, Map<Integer, Covariates>> logged =
        conditions(conditions.orElse(grades).require(TableData.class, "table"));
    Comparator<Reading> order =
        Comparator.comparingInt(Reading::month)
            .thenComparing(reading -> reading.grade() == IN_SERVICE)
            .thenComparingInt(Reading::grade);
    return new GradeHistories(
        readings.entrySet().stream()
            .map(
                own ->
                    new UnitHistory(
                        own.getKey(),
                        own.getValue().stream().sorted(order).toList(),
                        logged.getOrDefault(own.getKey(), Map.of())))
            .toList());
  }

  private static Map<String, Map<Integer, Covariates>> conditions(TableData table) {
    int unit = table.column(UNIT);
    int month = table.column(MONTH);
    int grade = table.find(GRADE).orElse(-1);
    Map<String, Map<Integer, Covariates>> logged = new HashMap<>();
    for (int row = 0; row < table.rows().size(); row++) {
      Map<String, Cell> cells = new HashMap<>();
      for (int column = 0; column < table.headers().size(); column++) {
        if (column != unit
            && column != month
            && column != grade
            && !table.text(row, column).isEmpty()) {
          cells.put(table.headers().get(column), table.rows().get(row).get(column));
        }
      }
      Covariates now = new Covariates(cells);
      if (!cells.isEmpty()
          && !logged
              .computeIfAbsent(unitOf(table, row, unit), name -> new HashMap<>())
              .computeIfAbsent(StateColumns.whole(table, row, month), age -> now)
              .equals(now)) {
        throw StateColumns.at(
            table,
            row,
            "unit "
                + table.text(row, unit)
                + " has other conditions for that month on an earlier line. Keep one.");
      }
    }
    return logged;
  }

  private static String unitOf(TableData table, int row, int column) {
    String unit = table.text(row, column);
    if (unit.isEmpty()) {
      throw StateColumns.at(table, row, "the unit has no name. Write it on every row.");
    }
    return unit;
  }

  /** The names of the logged conditions, sorted. */
  List<String> columns() {
    return histories.stream()
        .flatMap(history -> history.conditions().values().stream())
        .flatMap(month -> month.byName().keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }

  @Override
  public String kind() {
    return "table";
  }

  @Override
  public long units() {
    return histories.size();
  }

  @Override
  public Dataset resample(RandomStream random) {
    return new GradeHistories(
        histories.stream().map(any -> histories.get(random.nextInt(histories.size()))).toList());
  }
}
