package org.wearbench.systems.states;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.data.TableData;
import org.wearbench.core.kind.Domain;

/** Reads the columns that tables of states have in common. */
public final class StateColumns {
  private static final Set<String> STILL_RUNNING =
      Set.of("cens", "censored", "end", "running", "suspended");

  private StateColumns() {}

  /** Whether an entry says that observation ended with the unit still in service. */
  public static boolean censored(String entry) {
    return STILL_RUNNING.contains(entry.toLowerCase(Locale.ROOT));
  }

  /** A fault in a row. */
  public static Problem at(TableData table, int row, String fault) {
    return new Problem("dataset", "Line " + table.lines()[row] + ": " + fault);
  }

  /** A number that is 0 or more. */
  public static double size(TableData table, int row, int column) {
    double value = table.number(row, column);
    if (!Domain.NON_NEGATIVE.contains(value)) {
      throw at(
          table,
          row,
          table.headers().get(column)
              + " is "
              + Digits.of(value)
              + ", but it must be 0 or more. Correct it.");
    }
    return value;
  }

  /** A whole number that is 0 or more. */
  public static int whole(TableData table, int row, int column) {
    double value = size(table, row, column);
    if (value != (int) value) {
      throw at(
          table,
          row,
          table.headers().get(column)
              + " is "
              + Digits.exact(value)
              + ", but it must be a whole number. Correct it.");
    }
    return (int) value;
  }

  /** How many units a row stands for. */
  public static int count(TableData table, int row, OptionalInt column) {
    return column.isPresent() ? whole(table, row, column.getAsInt()) : 1;
  }
}
