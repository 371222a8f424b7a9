package org.wearbench.estimators.search;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The BFGS method (Nocedal and Wright 2006, 6.1), which brings a search of many coordinates near
 * its peak. A step takes one evaluation for each coordinate, where Newton's takes their square.
 * Places are counted along the first axes, in which the curvature starts as the identity.
 */
final class QuasiNewtonAscent {
  /** The step of forward differences, in standard errors. */
  private static final double STEP = 1e-3;

  /** Newton's method takes over once a step gains less than this. */
  private static final double LEAST_GAIN = 1e-4;

  private static final int STEPS_PER_COORDINATE = 8;
  private static final int MOST_HALVINGS = 8;

  private final ToDoubleFunction<double[]> function;
  private final NewtonAscent.FeasibleRegion region;
  private final double[][] axes;
  private final double[][] inverse;
  private double[] point;
  private double height;

  QuasiNewtonAscent(
      ToDoubleFunction<double[]> function, NewtonAscent.FeasibleRegion region, LocalMaximum start) {
    this.function = function;
    this.region = region;
    axes = start.axes();
    point = start.centre();
    height = start.height();
    inverse = Vectors.identity(point.length);
  }

  /** The point at which the climb slows down, or would meet a bound. */
  double[] climb() {
    double[] slopes = slopes();
    for (int i = 0; i < STEPS_PER_COORDINATE * point.length; i++) {
      double[] direction = Vectors.along(new double[point.length], inverse, slopes);
      double before = height;
      double share = moveAlong(Vectors.along(new double[point.length], axes, direction));
      if (!(height - before > LEAST_GAIN)) {
        break;
      }
      double[] later = slopes();
      learn(MathArrays.scale(share, direction), MathArrays.ebeSubtract(slopes, later));
      slopes = later;
    }
    return point;
  }

  /** Makes the longest share of a move that rises, and returns it. */
  private double moveAlong(double[] move) {
    double share = Math.min(1, 1 / extent(move));
    if (!(region.room(point, move) >= share)) {
      return 0;
    }
    for (int i = 0; i < MOST_HALVINGS; i++, share /= 2) {
      double[] trial = Vectors.along(point, move, share);
      double found = function.applyAsDouble(trial);
      if (found > height) {
        point = trial;
        height = found;
        return share;
      }
    }
    return 0;
  }

  private double[] slopes() {
    return Arrays.stream(axes)
        .mapToDouble(
            axis -> {
              double step = STEP / Math.max(1, extent(axis));
              return (function.applyAsDouble(Vectors.along(point, axis, step)) - height) / step;
            })
        .toArray();
  }

  /** Updates the inverse of the curvature by a step and the fall in slope over it. */
  private void learn(double[] step, double[] fall) {
    double bend = Vectors.dot(step, fall);
    double[] expected = Vectors.along(new double[step.length], inverse, fall);
    double stretch = 1 + Vectors.dot(fall, expected) / bend;
    for (int i = 0; bend > 0 && i < step.length; i++) {
      for (int j = 0; j < step.length; j++) {
        inverse[i][j] +=
            (stretch * step[i] * step[j] - expected[i] * step[j] - step[i] * expected[j]) / bend;
      }
    }
  }

  private double extent(double[] move) {
    return IntStream.range(0, move.length)
        .mapToDouble(i -> Math.abs(move[i]) / region.reach(i, point[i]))
        .max()
        .orElse(0);
  }
}
