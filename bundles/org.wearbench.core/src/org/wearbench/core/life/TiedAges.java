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
    DoubleStream.Builder moved = DoubleStream.builder();
    DoubleStream.Builder firsts = DoubleStream.builder();
    for (int i = 1, first = 0; i < sorted.length; i++) {
      if (!notAfter(sorted[i], sorted[first])) {
        first = i;
      } else if (Double.compare(sorted[i], sorted[i - 1]) != 0) {
        moved.add(sorted[i]);
        firsts.add(sorted[first]);
      }
    }
    // Few ages move, so only they are searched.
    double[] from = moved.build().toArray();
    double[] to = firsts.build().toArray();
    return age -> {
      int place = Arrays.binarySearch(from, age);
      return place < 0 ? age : to[place];
    };
  }
}
