package org.wearbench.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Evenly spaced points. Both ends are included exactly.
 *
 * @since 1.0
 */
public final class Grids {
  private Grids() {}

  /** {@code count} points with equal differences. */
  public static double[] linear(double from, double to, int count) {
    double[] points = new double[count];
    Arrays.setAll(points, i -> i == count - 1 ? to : from + (to - from) * i / (count - 1));
    return points;
  }

  /** {@code count} positive points with equal ratios. */
  public static double[] logarithmic(double from, double to, int count) {
    double[] points = new double[count];
    Arrays.setAll(points, i -> i == count - 1 ? to : from * Math.pow(to / from, i / (count - 1.0)));
    return points;
  }

  /** The function at each point. */
  public static double[] map(double[] points, DoubleUnaryOperator function) {
    return Arrays.stream(points).map(function).toArray();
  }
}
