package org.wearbench.numerics.internal;

import java.util.stream.IntStream;

/**
 * The exponential to about thirteen digits, from a table of powers of 2 (Tang 1989). It is several
 * times as fast as {@link Math#exp}, which would be most of the work of a crack or a filter.
 */
public final class FastExp {
  private static final int BITS = 9;
  private static final int SIZE = 1 << BITS;
  private static final int MANTISSA_BITS = 52;
  private static final double SPACING = Math.log(2) / SIZE;
  private static final double PER_UNIT = 1 / SPACING;

  /** Within this size of argument, the result neither overflows nor loses digits to underflow. */
  private static final double SAFE = 700;

  /** Adding this rounds a number to a whole one, which its lowest bits then hold. */
  private static final double ROUNDER = 0x1.8p52;

  private static final long[] POWERS =
      IntStream.range(0, SIZE)
          .mapToLong(i -> Double.doubleToRawLongBits(Math.exp(i * SPACING)))
          .toArray();

  private FastExp() {}

  /** exp(x). */
  public static double of(double x) {
    if (!(Math.abs(x) < SAFE)) {
      return x < 0 ? 0 : Math.exp(x);
    }
    double shifted = x * PER_UNIT + ROUNDER;
    int whole = (int) Double.doubleToRawLongBits(shifted);
    double rest = x - (shifted - ROUNDER) * SPACING;
    double power =
        Double.longBitsToDouble(
            POWERS[whole & (SIZE - 1)] + ((long) (whole >> BITS) << MANTISSA_BITS));
    return power + power * rest * (1 + rest * (0.5 + rest * (1.0 / 6)));
  }

  /** exp(−z²/2). */
  public static double bell(double z) {
    return of(-0.5 * z * z);
  }
}
