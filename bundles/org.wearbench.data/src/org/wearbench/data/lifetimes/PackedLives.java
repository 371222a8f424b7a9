package org.wearbench.data.lifetimes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.data.RowList;
import org.wearbench.core.result.Cell;

/**
 * Many sorted lives, copied into columns in their own order. A fit goes through them dozens of
 * times, and picking each from its place in the file would be most of its work.
 */
final class PackedLives {
  /** The bytes of a life and of each of its covariates. */
  private static final int LIFE_BYTES = 40;

  private static final int COVARIATE_BYTES = 12;

  /** A copy may fill this share of the heap. Lives that need more are too many to be fitted. */
  private static final double HEAP_SHARE = 0.25;

  private record Condition(String name, double[] numbers, Cell[] others) {
    void set(int row, Cell cell) {
      if (cell instanceof Cell.Figure figure && !Double.isNaN(figure.value())) {
        numbers[row] = figure.value();
      } else {
        numbers[row] = Double.NaN;
        others[row] = cell;
      }
    }

    Cell get(int row) {
      return Double.isNaN(numbers[row]) ? others[row] : Cell.of(numbers[row]);
    }
  }

  private PackedLives() {}

  /** The same lives, packed if there is room. */
  static List<LifetimeData.Life> of(List<LifetimeData.Life> sorted) {
    int size = sorted.size();
    List<String> names = List.copyOf(sorted.get(0).covariates().byName().keySet());
    if ((double) size * (LIFE_BYTES + COVARIATE_BYTES * names.size())
        > HEAP_SHARE * Runtime.getRuntime().maxMemory()) {
      return sorted;
    }
    double[] lower = new double[size];
    double[] upper = new double[size];
    double[] entry = new double[size];
    long[] counts = new long[size];
    int[] lines = new int[size];
    List<String> modes = new ArrayList<>(size);
    List<Condition> conditions =
        names.stream().map(name -> new Condition(name, new double[size], new Cell[size])).toList();
    for (int row = 0; row < size; row++) {
      LifetimeData.Life life = sorted.get(row);
      lower[row] = life.lower();
      upper[row] = life.upper();
      entry[row] = life.entry();
      counts[row] = life.count();
      lines[row] = life.line();
      modes.add(life.mode());
      for (Condition each : conditions) {
        each.set(row, Objects.requireNonNull(life.covariates().byName().get(each.name())));
      }
    }
    Map<String, IntFunction<Cell>> columns = new HashMap<>();
    conditions.forEach(each -> columns.put(each.name(), each::get));
    IntFunction<Covariates> covariates = Covariates.inColumns(columns);
    return RowList.inOrder(
        size,
        row ->
            new LifetimeData.Life(
                lower[row],
                upper[row],
                entry[row],
                counts[row],
                modes.get(row),
                covariates.apply(row),
                lines[row]));
  }
}
