package org.wearbench.data.columns;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;

/** Sorts the indices of rows without boxing them. */
public final class RowOrder {
  private static final int INDEX_BITS = 26;

  private RowOrder() {}

  /**
   * The indices below a size, in order.
   *
   * @param lead a number of at least 0 that never falls along that order; most of the work is done
   *     on it alone
   */
  public static int[] of(int size, IntToDoubleFunction lead, IntBinaryOperator order) {
    long[] keys = new long[size];
    Arrays.setAll(
        keys, i -> Double.doubleToLongBits(lead.applyAsDouble(i)) >> INDEX_BITS << INDEX_BITS | i);
    Arrays.sort(keys);
    int[] indices = new int[size];
    Arrays.setAll(indices, i -> (int) keys[i] & (1 << INDEX_BITS) - 1);
    int start = 0;
    for (int i = 1; i <= size; i++) {
      if (i == size || keys[i] >> INDEX_BITS != keys[start] >> INDEX_BITS) {
        mergeSort(indices, start, i, keys, order);
        start = i;
      }
    }
    return indices;
  }

  /** The keys of the range have served, so they are the spare room. */
  private static void mergeSort(
      int[] indices, int from, int to, long[] spare, IntBinaryOperator order) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    mergeSort(indices, from, middle, spare, order);
    mergeSort(indices, middle, to, spare, order);
    if (order.applyAsInt(indices[middle - 1], indices[middle]) <= 0) {
      return;
    }
    for (int i = from; i < middle; i++) {
      spare[i] = indices[i];
    }
    int right = middle;
    for (int left = from, out = from; left < middle; out++) {
      indices[out] =
          right == to || order.applyAsInt((int) spare[left], indices[right]) <= 0
              ? (int) spare[left++]
              : indices[right++];
    }
  }
}
