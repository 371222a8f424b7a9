package org.wearbench.data.sheet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearbench.core.Lazy;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Dates;
import org.wearbench.data.cells.Numeral;
import org.wearbench.data.cells.Status;

/**
 * What a column holds in the first rows.
 *
 * @param values rough numbers for comparing one cell with another; NaN where there is none
 * @param statuses see {@link #isStatus}, which every layout asks
 */
public record ColumnProfile(
    List<String> cells,
    double[] values,
    int filled,
    int numbers,
    int dates,
    int clocks,
    int distinct,
    Lazy<Boolean> statuses) {
  public static ColumnProfile of(List<String> cells) {
    double[] values = new double[cells.size()];
    Arrays.fill(values, Double.NaN);
    Map<String, Integer> seen = new HashMap<>();
    BitSet doubtful = new BitSet();
    boolean whole = false;
    boolean fraction = false;
    int filled = 0;
    int numbers = 0;
    int dates = 0;
    int clocks = 0;
    for (int i = 0; i < values.length; i++) {
      String cell = cells.get(i);
      Numeral numeral = Numeral.parse(Cells.withoutPlus(Cells.withoutUnit(cell)));
      if (numeral == null && Cells.isMissing(cell)) {
        continue;
      }
      filled++;
      seen.merge(cell, 1, Integer::sum);
      if (numeral != null) {
        numbers++;
        values[i] = numeral.value();
        doubtful.set(i, numeral.doubtful());
        whole |= numeral.decimal() == 0 && values[i] != 0;
        fraction |= !numeral.doubtful() && values[i] != Math.rint(values[i]);
      } else if (Dates.isDate(cell)) {
        dates++;
        Dates.Moment moment = Dates.parse(cell, false);
        values[i] = moment == null ? Double.NaN : moment.seconds();
      } else if (Dates.clock(cell).isPresent()) {
        clocks++;
        values[i] = Dates.clock(cell).orElseThrow();
      }
    }
    if (dates > 0 && cells.stream().anyMatch(cell -> Dates.shows(cell, Dates.Order.MONTH_FIRST))) {
      Arrays.setAll(
          values,
          i ->
              Dates.shows(cells.get(i), Dates.Order.EITHER) ? Dates.swapped(values[i]) : values[i]);
    }
    if (whole && !fraction) {
      doubtful.stream().forEach(i -> values[i] = Math.rint(1000 * values[i]));
    }
    return new ColumnProfile(
        cells,
        values,
        filled,
        numbers,
        dates,
        clocks,
        seen.size(),
        new Lazy<>(() -> areStatuses(seen)));
  }

  private static boolean areStatuses(Map<String, Integer> counts) {
    int allowed = counts.values().stream().mapToInt(Integer::intValue).sum() / 10;
    for (Map.Entry<String, Integer> entry : counts.entrySet()) {
      if (Status.of(entry.getKey()).isEmpty() && Status.truth(entry.getKey()).isEmpty()) {
        allowed -= entry.getValue();
        if (allowed < 0) {
          return false;
        }
      }
    }
    return !counts.isEmpty();
  }

  public boolean isEmpty() {
    return filled == 0;
  }

  public boolean isNumeric() {
    return numbers > 0 && 2 * numbers >= filled;
  }

  public boolean isDates() {
    return dates > 0 && 2 * dates >= filled && dates >= numbers;
  }

  public boolean isClocks() {
    return 2 * clocks > filled;
  }

  /** Whether it could hold ages or dates. */
  public boolean isTimes() {
    return isNumeric() || isDates() || isClocks();
  }

  public boolean isText() {
    return !isEmpty() && !isTimes();
  }

  public boolean isWhole() {
    return isNumeric() && known().allMatch(value -> value == Math.rint(value));
  }

  public boolean isConstant() {
    return filled > 1
        && (distinct == 1 || numbers == filled && known().distinct().limit(2).count() == 1);
  }

  public boolean isAllDifferent() {
    return distinct == filled;
  }

  /** Whether few of its entries are repeated. */
  public boolean isMostlyDifferent() {
    return 4 * distinct > 3 * filled;
  }

  /** Whether it merely numbers the rows, from 0 or 1. */
  public boolean isRowNumbers() {
    return filled > 2
        && numbers == values.length
        && (values[0] == 0 || values[0] == 1)
        && IntStream.range(0, values.length).allMatch(i -> values[i] == values[0] + i);
  }

  /** Whether nearly every entry is a word or a code for a status. */
  public boolean isStatus() {
    return statuses.get();
  }

  public DoubleStream known() {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value));
  }
}
