package org.wearbench.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * Roots of functions of one variable, to a relative accuracy. A NaN met on the way throws an {@link
 * ArithmeticException}.
 *
 * @since 1.0
 */
public final class Roots {
  /** Relative accuracy of every root. */
  public static final double ACCURACY = 1e-13;

  private Roots() {}

  /** A root between two points at which the function has opposite signs (Brent's method). */
  public static double between(DoubleUnaryOperator function, double low, double high) {
    double absolute = Math.ulp(Math.max(Math.abs(low), Math.abs(high)));
    // Unlike that of Commons Math, this solver sees a change of sign whose product underflows.
    return new BrentSolver(ACCURACY, absolute, 0).findRoot(x -> defined(function, x), low, high);
  }

  /**
   * The root of an increasing function of a positive variable, bracketed outwards from a guess.
   *
   * @return infinity if the function stays negative, and 0 if it stays positive
   */
  public static double ofIncreasing(DoubleUnaryOperator function, double guess) {
    boolean above = defined(function, guess) > 0;
    double near = guess;
    double far = guess;
    do {
      near = far;
      far = above ? far / 2 : far * 2;
      if (far < Double.MIN_NORMAL || !Double.isFinite(far)) {
        return above ? 0 : Double.POSITIVE_INFINITY;
      }
    } while (defined(function, far) > 0 == above);
    return between(function, Math.min(near, far), Math.max(near, far));
  }

  /** A NaN fails every comparison, so it would pass for a value below 0. */
  private static double defined(DoubleUnaryOperator function, double x) {
    double value = function.applyAsDouble(x);
    if (Double.isNaN(value)) {
      throw new ArithmeticException("a function came out as not a number at " + x);
    }
    return value;
  }
}
