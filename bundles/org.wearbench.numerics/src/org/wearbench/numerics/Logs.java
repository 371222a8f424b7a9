package org.wearbench.numerics;

/**
 * Sums and differences of numbers that are held as logarithms.
 *
 * @since 1.0
 */
public final class Logs {
  private Logs() {}

  /** ln(exp(a) + exp(b)). */
  public static double add(double a, double b) {
    double larger = Math.max(a, b);
    return Double.isInfinite(larger)
        ? larger
        : larger + Math.log1p(Math.exp(Math.min(a, b) - larger));
  }

  /** ln(exp(a) − exp(b)); minus infinity when b is not below a. */
  public static double subtract(double a, double b) {
    return b >= a ? Double.NEGATIVE_INFINITY : a + complement(b - a);
  }

  /** ln(1 − exp(a)), for a ≤ 0. */
  public static double complement(double a) {
    return a > -Math.log(2) ? Math.log(-Math.expm1(a)) : Math.log1p(-Math.exp(a));
  }

  /** ln Σ exp(term). */
  public static double sum(double... terms) {
    double largest = Double.NEGATIVE_INFINITY;
    for (double term : terms) {
      largest = Math.max(largest, term);
    }
    if (Double.isInfinite(largest)) {
      return largest;
    }
    double sum = 0;
    for (double term : terms) {
      sum += Math.exp(term - largest);
    }
    return largest + Math.log(sum);
  }
}
