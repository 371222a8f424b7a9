package org.wearbench.core.life;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * Ages that differ only by the rounding of a spreadsheet's arithmetic, such as 0.3 and 0.1 + 0.2,
 * are one age.
 *
 * @since 1.1
 */
public final class TiedAges {
  /** Spreadsheets keep 15 digits; this leaves room for a few operations on them. */
  private static final double RELATIVE = 1e-12;

  private TiedAges() {}

  /** Whether an age is before another, or tied with it. */
  public static boolean notAfter(double age, double other) {
    return age <= other * (1 + RELATIVE);
  }

  /** A function that takes each of these ages to the first of those tied with it. */
  public static DoubleUnaryOperator merging(DoubleStream ages) {
    double[] sorted = ages.sorted().toArray();
    double[] merged = sorted.clone();
    for (int i = 1; i < merged.length; i++) {
      if (notAfter(merged[i], merged[i - 1])) {
        merged[i] = merged[i - 1];
      }
    }
    return age -> merged[Arrays.binarySearch(sorted, age)];
  }
}
