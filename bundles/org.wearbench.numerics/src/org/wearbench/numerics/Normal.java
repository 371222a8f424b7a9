package org.wearbench.numerics;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;

/**
 * The standard normal law, with tails in logarithms.
 *
 * @since 1.0
 */
public final class Normal {
  private static final double ROOT_TWO = Math.sqrt(2);
  private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

  private Normal() {}

  /** ln φ(z). */
  public static double logDensity(double z) {
    return -0.5 * z * z - LOG_ROOT_TWO_PI;
  }

  /** φ(z). */
  public static double density(double z) {
    return Math.exp(logDensity(z));
  }

  /** Φ(z). */
  public static double cdf(double z) {
    return 0.5 * Erfc.value(-z / ROOT_TWO);
  }

  /** ln Φ(z), accurate however far into either tail. */
  public static double logCdf(double z) {
    return z > 0 ? Math.log1p(-cdf(-z)) : Math.log(0.5 * Erfcx.value(-z / ROOT_TWO)) - 0.5 * z * z;
  }

  /** The z at which Φ(z) equals the probability. */
  public static double quantile(double probability) {
    return -ROOT_TWO * InverseErfc.value(2 * probability);
  }
}
