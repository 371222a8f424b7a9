package org.wearbench.data.layouts;

import java.util.Arrays;
import java.util.stream.Stream;
import org.wearbench.core.Problem;
import org.wearbench.data.ReadOptions;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Row;
import org.wearbench.data.columns.NumberColumn;
import org.wearbench.data.sheet.Sheet;

/** What the layouts share that hold several records in a row, and have the sheet stack them. */
public final class SideBySide {

  private SideBySide() {}

  /** Whether the study has said too much for records side by side to be looked for. */
  public static boolean isSettled(Sheet sheet) {
    return !sheet.isHeaded()
        || !sheet.source().columns().isEmpty()
        || sheet.options().has(ReadOptions.LAYOUT);
  }

  /** A cell is checked here, while its own column can still be named. */
  public static String datum(Sheet sheet, Row row, int column) {
    String cell = row.cell(column);
    if (!Cells.isMissing(cell) && !Cells.isDatum(cell)) {
      throw new Problem(
          "source", sheet.rows().place(row.line(), column) + ": " + NumberColumn.notANumber(cell));
    }
    return cell;
  }

  /** A header with its unit, if there is one. */
  public static String withUnit(String name, String unit) {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  /** Some cells of a row, and then some more. */
  public static String[] followed(Row row, int[] columns, String... more) {
    return Stream.concat(Arrays.stream(columns).mapToObj(row::cell), Stream.of(more))
        .toArray(String[]::new);
  }
}
