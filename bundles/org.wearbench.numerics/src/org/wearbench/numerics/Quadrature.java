package org.wearbench.numerics;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import org.wearbench.numerics.internal.GaussRule;

/**
 * Adaptive integration that reports its error, which the integrators of Commons Math do not.
 *
 * @since 1.0
 */
public final class Quadrature {
  private static final GaussRule RULE = GaussRule.of(7);

  /** Past this many splits the answer is returned with the error it has reached. */
  private static final int MOST_SPLITS = 400;

  private record Panel(double from, double to, double left, double right, double error) {
    static Panel of(DoubleUnaryOperator function, double from, double to, double whole) {
      double middle = from + (to - from) / 2;
      double left = RULE.integrate(function, from, middle);
      double right = RULE.integrate(function, middle, to);
      return new Panel(from, to, left, right, Math.abs(left + right - whole));
    }
  }

  private Quadrature() {}

  /**
   * The integral from the first of some rising points to the last. Put a point at each kink and
   * around each narrow peak: no rule finds a feature that falls between its nodes.
   *
   * @param tolerance relative to the integral
   */
  public static Approximation integrate(
      DoubleUnaryOperator function, double tolerance, double... points) {
    PriorityQueue<Panel> panels =
        new PriorityQueue<>(Comparator.comparingDouble(Panel::error).reversed());
    for (int i = 1; i < points.length; i++) {
      if (points[i] > points[i - 1]) {
        panels.add(
            Panel.of(
                function,
                points[i - 1],
                points[i],
                RULE.integrate(function, points[i - 1], points[i])));
      }
    }
    for (int splits = 0; ; splits++) {
      double value = 0;
      double error = 0;
      for (Panel panel : panels) {
        value += panel.left + panel.right;
        error += panel.error;
      }
      if (!(error > tolerance * Math.abs(value)) || splits == MOST_SPLITS) {
        return Approximation.bounded(value, error);
      }
      Panel worst = panels.remove();
      double middle = worst.from + (worst.to - worst.from) / 2;
      panels.add(Panel.of(function, worst.from, middle, worst.left));
      panels.add(Panel.of(function, middle, worst.to, worst.right));
    }
  }

  /**
   * Adds to {@code head} the integral of a falling, non-negative function from a positive point to
   * infinity, over ranges that double.
   *
   * @return infinity if the integral has not settled when the range of doubles ends
   */
  public static Approximation withTail(
      Approximation head, DoubleUnaryOperator function, double from, double tolerance) {
    Approximation sum = head;
    for (double start = from; start > 0 && Double.isFinite(2 * start); start *= 2) {
      double most = function.applyAsDouble(start) * start;
      if (Double.isNaN(most + sum.value())) {
        throw new ArithmeticException("an integral came out as not a number");
      }
      if (most <= tolerance * sum.value()) {
        return sum.plus(Approximation.bounded(0, most));
      }
      sum =
          sum.plus(
              integrate(
                  function, Math.max(tolerance, tolerance * sum.value() / most), start, 2 * start));
    }
    return Approximation.exact(Double.POSITIVE_INFINITY);
  }
}
