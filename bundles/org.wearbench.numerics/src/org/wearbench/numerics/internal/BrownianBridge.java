package org.wearbench.numerics.internal;

import org.wearbench.numerics.RandomStream;

/**
 * A Brownian path between two known points, and a straight barrier above its start. Distances to
 * the barrier are in standard deviations of the whole move (Borodin and Salminen 2002, <i>Handbook
 * of Brownian Motion</i>).
 */
public final class BrownianBridge {
  /** Beyond this exponent a chance is smaller than any uniform draw. */
  private static final double NEGLIGIBLE = 38;

  private BrownianBridge() {}

  /** The chance of never reaching the barrier, 1 − exp(−2·before·after). */
  public static double staysBelow(double before, double after) {
    return before <= 0 || after <= 0 ? 0 : -Math.expm1(-2 * before * after);
  }

  /** Draws whether the path reached the barrier. */
  public static boolean reaches(double before, double after, RandomStream random) {
    double exponent = 2 * before * after;
    return after <= 0 || exponent < NEGLIGIBLE && random.exponential() > exponent;
  }

  /**
   * Draws the share of the move that passed before the first crossing, given that there was one.
   */
  public static double crossingShare(double before, double after, RandomStream random) {
    return before <= 0
        ? 0
        : 1 / (1 + 1 / random.inverseGaussian(before / Math.abs(after), before * before));
  }
}
