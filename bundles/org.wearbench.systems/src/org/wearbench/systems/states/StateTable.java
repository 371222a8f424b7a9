package org.wearbench.systems.states;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Readings;
import org.wearbench.core.data.TableData;
import org.wearbench.numerics.Grids;

/**
 * Reads the states in which units were found: from readings, or from a table of unit, age and
 * state.
 */
final class StateTable {
  private static final String[] SCORE = {"score", "level", "value"};

  private StateTable() {}

  /** The histories, by name; empty if the data are of another sort. */
  static Optional<List<Readings>> read(Dataset data, List<String> names, double[] scores) {
    return data.as(DegradationData.class)
        .map(StateTable::asWritten)
        .or(
            () ->
                data.as(TableData.class)
                    .filter(
                        table -> table.find("state").isPresent() || table.find(SCORE).isPresent())
                    .map(table -> rows(table, names, scores)));
  }

  /** A few scores may have been taken for a falling indicator. */
  private static List<Readings> asWritten(DegradationData data) {
    return data.units().stream()
        .map(
            unit ->
                new Readings(
                    unit.unit(),
                    unit.times(),
                    Grids.map(unit.levels(), level -> data.direction().orient(level) + 0.0),
                    unit.lines(),
                    unit.covariates()))
        .toList();
  }

  private static List<Readings> rows(TableData table, List<String> names, double[] scores) {
    int unit = table.column("unit", "id", "component");
    int age = table.column("age", "time");
    OptionalInt score = table.find(SCORE);
    int column = score.orElseGet(() -> table.column("state"));
    IntToDoubleFunction level =
        row -> {
          String entry = table.text(row, column);
          if (entry.isEmpty() || !names.contains(entry) && StateColumns.censored(entry)) {
            return Double.NaN;
          }
          return score.isPresent() || names.isEmpty()
              ? table.number(row, column)
              : scores[TransitionLog.state(names, table, row, column)];
        };
    SortedMap<String, List<Integer>> units =
        IntStream.range(0, table.rows().size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(row -> StateColumns.size(table, row, age))
                    .thenComparingDouble(level::applyAsDouble))
            .collect(
                Collectors.groupingBy(
                    row -> table.text(row, unit), TreeMap::new, Collectors.toList()));
    return units.entrySet().stream()
        .map(
            own ->
                new Readings(
                    own.getKey(),
                    own.getValue().stream().mapToDouble(row -> table.number(row, age)).toArray(),
                    own.getValue().stream().mapToDouble(level::applyAsDouble).toArray(),
                    own.getValue().stream().mapToInt(row -> table.lines()[row]).toArray(),
                    Covariates.NONE))
        .toList();
  }
}
