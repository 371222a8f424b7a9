package org.wearbench.core.data;

import java.util.AbstractList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/**
 * An immutable list whose rows are made on demand from compact columns, so that millions fit in
 * memory.
 *
 * @param <T> the type of a row
 * @since 1.1
 */
public final class RowList<T> extends AbstractList<T> implements RandomAccess {
  private final int size;
  private final IntFunction<T> row;
  private final boolean ordered;

  /** A list whose function always gives equal rows for an index. */
  public RowList(int size, IntFunction<T> row) {
    this(size, row, false);
  }

  private RowList(int size, IntFunction<T> row, boolean ordered) {
    this.size = size;
    this.row = row;
    this.ordered = ordered;
  }

  /**
   * A list that its maker has sorted, so that {@link #sorted} need not make every row to check it.
   */
  public static <T> List<T> inOrder(int size, IntFunction<T> row) {
    return new RowList<>(size, row, true);
  }

  /** An immutable sorted list: the one given, if it is of this class and in order, else a copy. */
  public static <T> List<T> sorted(List<T> rows, Comparator<T> order) {
    if (!(rows instanceof RowList<T> lazy)) {
      return rows.stream().sorted(order).toList();
    }
    if (rows.isEmpty() || lazy.ordered) {
      return rows;
    }
    T last = rows.get(0);
    for (T row : rows) {
      if (order.compare(last, row) > 0) {
        return rows.stream().sorted(order).toList();
      }
      last = row;
    }
    return rows;
  }

  @Override
  public T get(int index) {
    return row.apply(Objects.checkIndex(index, size));
  }

  @Override
  public int size() {
    return size;
  }
}
