package org.wearbench.numerics;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The regularised incomplete gamma functions P and Q, extended to their limits and to logarithms.
 *
 * @since 1.0
 */
public final class IncompleteGamma {
  /** The median lies below the mean by less than this. */
  private static final double MEAN_LESS_MEDIAN = 1.0 / 3;

  private IncompleteGamma() {}

  /** P(shape, x): the chance that a gamma variable of rate 1 is below x. Shape 0 is a mass at 0. */
  public static double lower(double shape, double x) {
    if (x <= 0 || shape == Double.POSITIVE_INFINITY) {
      return 0;
    }
    return shape == 0 || x == Double.POSITIVE_INFINITY ? 1 : RegularizedGamma.P.value(shape, x);
  }

  /** Q(shape, x) = 1 − P(shape, x), computed directly. */
  public static double upper(double shape, double x) {
    if (x <= 0 || shape == Double.POSITIVE_INFINITY) {
      return 1;
    }
    return shape == 0 || x == Double.POSITIVE_INFINITY ? 0 : RegularizedGamma.Q.value(shape, x);
  }

  /** ln P(shape, x), by the power series (DLMF 8.7.1) where P itself underflows. */
  public static double logLower(double shape, double x) {
    if (x > shape) {
      // The median is below the mean, so Q is the smaller tail.
      return Math.log1p(-upper(shape, x));
    }
    double direct = lower(shape, x);
    if (direct > 0.5) {
      return Math.log1p(-upper(shape, x));
    }
    if (direct >= Double.MIN_NORMAL || x <= 0 || Double.isInfinite(shape)) {
      return Math.log(direct);
    }
    double sum = 1;
    double term = 1;
    for (int n = 1; term > Math.ulp(sum); n++) {
      term *= x / (shape + n);
      sum += term;
    }
    return shape * Math.log(x) - x - LogGamma.value(shape + 1) + Math.log(sum);
  }

  /** ln Q(shape, x), by the asymptotic series (DLMF 8.11.2) where Q itself underflows. */
  public static double logUpper(double shape, double x) {
    if (x < shape - MEAN_LESS_MEDIAN) {
      return Math.log1p(-lower(shape, x));
    }
    double direct = upper(shape, x);
    if (direct > 0.5) {
      return Math.log1p(-lower(shape, x));
    }
    if (direct >= Double.MIN_NORMAL || shape == 0 || Double.isInfinite(x)) {
      return Math.log(direct);
    }
    double sum = 1;
    double term = 1;
    for (int n = 1; Math.abs(term) > Math.ulp(sum) && n < shape + x; n++) {
      term *= (shape - n) / x;
      sum += term;
    }
    return (shape - 1) * Math.log(x) - x - LogGamma.value(shape) + Math.log(sum);
  }
}
