package org.wearbench.estimators.search;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.util.MathArrays;

/**
 * Newton's method with a line search (Nocedal and Wright 2006, 3.4), by differences along axes that
 * it keeps one standard error long. Steps and tolerances are then free of units and of correlation,
 * and the axes end as a root of the covariance; the optimisers of Commons Math give neither.
 */
public final class NewtonAscent {
  /** The step of differences, in standard errors, for a smooth function. */
  public static final double FINE = 0.01;

  /** The step for a function with numerical noise. */
  public static final double COARSE = 0.25;

  /** The longest step of the search, in reaches of a coordinate. */
  private static final double LONGEST_MOVE = 2;

  /** An axis grows at most tenfold in one iteration. */
  private static final double LEAST_CURVATURE = 0.01;

  private static final int MOST_HALVINGS = 30;

  /** What an iteration came to. */
  public enum Outcome {
    /** It rose, and may rise further. */
    MOVED,
    /** It is at a peak. */
    CONVERGED,
    /** It found nothing higher, but no peak either. */
    STALLED
  }

  /** Where the search may go. */
  public interface FeasibleRegion {
    /** How far along a coordinate the function can be trusted to stay smooth. */
    double reach(int index, double place);

    /** The share of a move, at most 1, that stays within the bounds. */
    default double room(double[] from, double[] move) {
      return 1;
    }
  }

  private final ToDoubleFunction<double[]> function;
  private final FeasibleRegion terrain;
  private final double step;
  private double[] point;
  private double height;
  private double[][] axes;
  private double[] slopes;
  private double[] curvatures;

  /** A search from a point, with a first idea of the axes and a step of differences. */
  public NewtonAscent(
      ToDoubleFunction<double[]> function,
      FeasibleRegion terrain,
      double[] point,
      double[][] axes,
      double step) {
    this.step = step;
    this.function = function;
    this.terrain = terrain;
    this.point = point;
    this.axes = axes;
    height = function.applyAsDouble(point);
    slopes = new double[point.length];
    curvatures = new double[point.length];
  }

  /** The best point so far. */
  public double[] point() {
    return point;
  }

  /** The function there. */
  public double height() {
    return height;
  }

  /** Directions along each of which the function falls as a standard normal log-density. */
  public double[][] axes() {
    return axes;
  }

  /**
   * Takes one step. It has converged when the step is shorter than {@code tolerance} standard
   * errors; what remains after it is about the square of that.
   */
  public Outcome iterate(double tolerance) {
    if (!measure()) {
      return Outcome.STALLED;
    }
    double[] multiples = slopes.clone();
    for (int i = 0; i < multiples.length; i++) {
      if (curvatures[i] < -LEAST_CURVATURE && Math.abs(multiples[i]) < 1) {
        multiples[i] =
            Math.copySign(1, multiples[i]); // Leaves a saddle, where the slope is no guide.
      }
    }
    double[] move = Vectors.along(new double[point.length], axes, multiples);
    double share = Math.min(terrain.room(point, move), LONGEST_MOVE / extent(move));
    if (share == 1 && wellScaled() && MathArrays.safeNorm(multiples) < tolerance) {
      // The gain may be lost in rounding, so it is not asked for.
      moveIfAbove(Vectors.along(point, move, 1), height - tolerance);
      return Outcome.CONVERGED;
    }
    for (int i = 0; i < MOST_HALVINGS; i++, share /= 2) {
      if (moveIfAbove(Vectors.along(point, move, share), height)) {
        return Outcome.MOVED;
      }
    }
    return Outcome.STALLED;
  }

  /**
   * Whether the last measure confirmed the axes, so that the function is concave and they can be
   * trusted.
   */
  public boolean wellScaled() {
    return Arrays.stream(curvatures).allMatch(each -> each > 0.1 && each < 10);
  }

  /**
   * Measures slope and curvature here, and turns and scales the axes to suit; false if the function
   * is not finite nearby.
   */
  public boolean measure() {
    int size = point.length;
    double[] steps = new double[size];
    double[] gradient = new double[size];
    double[] bends = new double[size];
    double[][] information = new double[size][size];
    for (int i = 0; i < size; i++) {
      steps[i] = step / Math.max(1, extent(axes[i]));
      double[] near = sides(axes[i], steps[i]);
      double[] far = sides(axes[i], 2 * steps[i]);
      bends[i] = near[0] + near[1];
      gradient[i] = (8 * (near[0] - near[1]) - (far[0] - far[1])) / (12 * steps[i]);
      information[i][i] = (far[0] + far[1] - 16 * bends[i]) / (12 * steps[i] * steps[i]);
      for (int j = 0; j < i; j++) {
        double[] both =
            sides(Vectors.along(MathArrays.scale(steps[i], axes[i]), axes[j], steps[j]), 1);
        information[i][j] = (bends[i] + bends[j] - both[0] - both[1]) / (2 * steps[i] * steps[j]);
        information[j][i] = information[i][j];
      }
    }
    if (!Arrays.stream(information).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      curvatures = new double[size];
      return false;
    }
    if (size > 0) {
      turn(new EigenDecomposition(new Array2DRowRealMatrix(information, false)), gradient);
    }
    return true;
  }

  private void turn(EigenDecomposition principal, double[] gradient) {
    curvatures = principal.getRealEigenvalues();
    double[][] turned = new double[point.length][];
    for (int i = 0; i < turned.length; i++) {
      double scale = 1 / Math.sqrt(Math.max(LEAST_CURVATURE, Math.abs(curvatures[i])));
      double[] direction = MathArrays.scale(scale, principal.getEigenvector(i).toArray());
      turned[i] = Vectors.along(new double[point.length], axes, direction);
      slopes[i] = Vectors.dot(direction, gradient);
    }
    axes = turned;
  }

  /** The rise on each side. */
  private double[] sides(double[] direction, double length) {
    return new double[] {
      function.applyAsDouble(Vectors.along(point, direction, length)) - height,
      function.applyAsDouble(Vectors.along(point, direction, -length)) - height
    };
  }

  /** The length of a move, in reaches of the coordinate that it strains most. */
  private double extent(double[] move) {
    return IntStream.range(0, move.length)
        .mapToDouble(i -> Math.abs(move[i]) / terrain.reach(i, point[i]))
        .max()
        .orElse(0);
  }

  private boolean moveIfAbove(double[] trial, double least) {
    double found = function.applyAsDouble(trial);
    if (found > least) {
      point = trial;
      height = found;
    }
    return found > least;
  }
}
