package org.wearbench.processes.law;

import org.apache.commons.numbers.gamma.Erfcx;
import org.wearbench.numerics.Logs;
import org.wearbench.numerics.Normal;

/**
 * Whether a Brownian motion with drift has reached a barrier: Φ(a) + exp((b² − a²)/2)·Φ(−b), where
 * a is how far its mean is beyond the barrier, in standard deviations, and b = a + width. Each tail
 * is computed directly.
 */
public final class BarrierCrossing {
  private static final double ROOT_TWO = Math.sqrt(2);
  private static final double ROOT_HALF_PI = Math.sqrt(Math.PI / 2);

  /**
   * Below this relative width a difference of Mills' ratios would cancel, and the midpoint rule is
   * exact to rounding.
   */
  private static final double NARROW = 1e-5;

  /** From here on three terms of the asymptotic series give the slope of Mills' ratio. */
  private static final double ASYMPTOTIC = 200;

  private BarrierCrossing() {}

  /** The chance that it has. Logarithms would be most of the work of costing a policy. */
  public static double reached(double a, double width) {
    double b = a + width;
    return b > 0 && Double.isFinite(a)
        ? Math.min(1, Normal.cdf(a) + Normal.density(a) * mills(b))
        : Math.exp(logReached(a, width));
  }

  /** The chance that it has not. */
  public static double notReached(double a, double width) {
    if (a >= -1 && Double.isFinite(a)) {
      return Normal.density(a) * millsDrop(a, width);
    }
    return a + width > 0 ? 1 - reached(a, width) : Math.exp(logNotReached(a, width));
  }

  /** The logarithm of the chance that it has. */
  public static double logReached(double a, double width) {
    return Math.min(0, Logs.add(Normal.logCdf(a), logReturned(a, width)));
  }

  /** The logarithm of the chance that it has not. */
  public static double logNotReached(double a, double width) {
    if (Double.isInfinite(a)) {
      return a > 0 ? Double.NEGATIVE_INFINITY : 0;
    }
    if (a < -1) {
      return a + width < 0
          ? Logs.subtract(Normal.logCdf(-a), logReturned(a, width))
          : Logs.complement(logReached(a, width));
    }
    return Normal.logDensity(a) + Math.log(millsDrop(a, width));
  }

  /** The logarithm of the chance that it has, but is below the barrier again. */
  public static double logReturned(double a, double width) {
    if (Double.isInfinite(a)) {
      return Double.NEGATIVE_INFINITY;
    }
    double b = a + width;
    return b > 0
        ? Normal.logDensity(a) + Math.log(mills(b))
        : width * (a + b) / 2 + Normal.logCdf(-b);
  }

  /** Φ(−z)/φ(z). */
  private static double mills(double z) {
    return ROOT_HALF_PI * Erfcx.value(z / ROOT_TWO);
  }

  private static double millsDrop(double a, double width) {
    return width < NARROW * Math.max(1, a)
        ? width * millsSlope(a + width / 2)
        : mills(a) - mills(a + width);
  }

  private static double millsSlope(double z) {
    double inverse = 1 / (z * z);
    return z < ASYMPTOTIC ? 1 - z * mills(z) : inverse * (1 - 3 * inverse * (1 - 5 * inverse));
  }
}
