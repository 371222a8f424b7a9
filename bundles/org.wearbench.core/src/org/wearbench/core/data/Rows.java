package org.wearbench.core.data;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Table;

/**
 * A dataset as a table to look through. Rows are made on demand, so it may be very long.
 *
 * @since 1.0
 */
public interface Rows {
  /** The headings. Their units are templates for {@link org.wearbench.core.Units#expand}. */
  List<Table.Column> columns();

  /** The number of rows. */
  int size();

  /** One entry. */
  Cell cell(int row, int column);

  /** The rows that a function makes. */
  static Rows of(List<Table.Column> columns, int size, IntFunction<List<Cell>> rows) {
    return new Rows() {
      @Override
      public List<Table.Column> columns() {
        return columns;
      }

      @Override
      public int size() {
        return size;
      }

      @Override
      public Cell cell(int row, int column) {
        return rows.apply(row).get(column);
      }
    };
  }

  /** The rows of some groups, one group after another. */
  static <T> Rows grouped(
      List<Table.Column> columns,
      List<T> groups,
      ToIntFunction<T> size,
      BiFunction<T, Integer, List<Cell>> rows) {
    List<T> filled = groups.stream().filter(group -> size.applyAsInt(group) > 0).toList();
    int[] starts = new int[filled.size() + 1];
    for (int i = 0; i < filled.size(); i++) {
      starts[i + 1] = starts[i] + size.applyAsInt(filled.get(i));
    }
    return of(
        columns,
        starts[filled.size()],
        row -> {
          int found = Arrays.binarySearch(starts, row);
          int group = found < 0 ? -found - 2 : found;
          return rows.apply(filled.get(group), row - starts[group]);
        });
  }

  /** Some columns, followed by a plain one for each name. */
  static List<Table.Column> columns(List<String> names, Table.Column... first) {
    return Stream.concat(
            Stream.of(first), names.stream().map(name -> new Table.Column(name, name, "")))
        .toList();
  }
}
