package org.wearbench.monitoring.filter;

import java.util.stream.IntStream;

/**
 * exp(−z²/2) to nine digits from a table, several times as fast as {@link Math#exp}. Weighing
 * readings is most of a filter's work.
 */
final class Bell {
  private static final int PER_UNIT = 64;
  private static final double LAST = Watch.REACH * Watch.REACH / 2;
  private static final double[] TABLE =
      IntStream.rangeClosed(0, (int) (LAST * PER_UNIT))
          .mapToDouble(i -> Math.exp(-(double) i / PER_UNIT))
          .toArray();

  private Bell() {}

  static double at(double z) {
    double exponent = z * z / 2;
    if (!(exponent < LAST)) {
      return 0;
    }
    int index = (int) (exponent * PER_UNIT);
    double rest = exponent - index * (1.0 / PER_UNIT);
    return TABLE[index] * (1 - rest * (1 - rest * (0.5 - rest * (1.0 / 6))));
  }
}
