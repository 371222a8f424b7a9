package org.wearbench.data.sheet;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Table;
import org.wearbench.data.cells.Row;

/** The top left corner of a file, for a person to compare with how it was read. */
final class FirstRows {
  private static final int SHOWN = 30;

  private FirstRows() {}

  static Table of(List<Row> raw) {
    List<Row> shown = raw.subList(0, Math.min(SHOWN, raw.size()));
    int columns = Math.min(SHOWN, shown.stream().mapToInt(Row::width).max().orElse(0));
    Table.Builder table =
        Table.builder("firstRows", "The first rows of the file").column("line", "Line", "");
    IntStream.rangeClosed(1, columns)
        .forEach(column -> table.column("column" + column, Integer.toString(column), ""));
    shown.forEach(
        row ->
            table.row(
                Stream.concat(
                        Stream.of(Cell.of(row.line())),
                        IntStream.range(0, columns).mapToObj(column -> Cell.of(row.cell(column))))
                    .toArray(Cell[]::new)));
    return table.build();
  }
}
