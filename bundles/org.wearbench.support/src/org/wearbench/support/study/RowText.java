package org.wearbench.support.study;

import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.data.Rows;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Table;

/** The rows of a dataset as exact text, by which two datasets are compared. */
public final class RowText {
  private RowText() {}

  /** The keys of the columns. */
  public static List<String> keys(Rows rows) {
    return rows.columns().stream().map(Table.Column::name).toList();
  }

  /** Each row as "time 3, value 1.5", from the columns with some keys. Empty cells are left out. */
  public static Stream<String> lines(Rows rows, List<String> wanted) {
    List<String> keys = keys(rows);
    int[] columns =
        wanted.stream()
            .distinct()
            .flatMapToInt(
                key ->
                    IntStream.range(0, keys.size()).filter(column -> keys.get(column).equals(key)))
            .toArray();
    return IntStream.range(0, rows.size())
        .mapToObj(
            row -> {
              StringJoiner line = new StringJoiner(", ");
              for (int column : columns) {
                Cell cell = rows.cell(row, column);
                if (!cell.equals(Cell.EMPTY)) {
                  line.add(keys.get(column) + " " + of(cell));
                }
              }
              return line.toString();
            });
  }

  /** A number in full, or a text in quotes. */
  public static String of(Cell cell) {
    return cell instanceof Cell.Figure figure
        ? Digits.exact(figure.value())
        : '"' + ((Cell.Text) cell).text() + '"';
  }

  /**
   * Whether a copy is the same data as an original: of one type, with the same units and direction,
   * and with every cell equal.
   *
   * @param leftOut the columns that the copy may lack
   */
  public static boolean same(Dataset original, Dataset copy, Collection<String> leftOut) {
    Rows before = original.asRows();
    Rows after = copy.asRows();
    List<String> keys = keys(after);
    if (original.getClass() != copy.getClass()
        || before.size() != after.size()
        || !before.columns().stream()
            .filter(column -> keys.contains(column.name()) || !leftOut.contains(column.name()))
            .toList()
            .equals(after.columns())
        || !original
            .as(DegradationData.class)
            .map(DegradationData::direction)
            .equals(copy.as(DegradationData.class).map(DegradationData::direction))) {
      return false;
    }
    Iterator<String> copied = lines(after, keys).iterator();
    return lines(before, keys).allMatch(line -> line.equals(copied.next()));
  }
}
