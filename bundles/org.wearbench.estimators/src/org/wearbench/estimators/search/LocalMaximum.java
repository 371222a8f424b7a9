package org.wearbench.estimators.search;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Values;
import org.wearbench.support.fit.LinkFunction;

/**
 * A point of a log-likelihood, with its curvature.
 *
 * @param space the coordinates that are not held, based at the point
 * @param axes directions, one standard error long, that form a root of the inverse observed
 *     information
 */
public record LocalMaximum(ParameterSpace space, double height, double[][] axes) {
  /** Below this standard error, the links of a coordinate differ only in how they bend a ridge. */
  public static final double WELL_KNOWN = 0.3;

  private static final int MOST_PROBES = 25;

  /** The peak at the base of a space, with axes that are scaled by trial but not yet turned. */
  static LocalMaximum rough(ParameterSpace space, ToDoubleFunction<Values> function) {
    double height = function.applyAsDouble(space.base());
    double[] centre = space.point(space.base());
    double[][] axes = Vectors.identity(space.size());
    for (int i = 0; i < axes.length; i++) {
      double reach = space.get(i).reach(centre[i]);
      double first =
          Double.isFinite(reach) ? reach / 10 : centre[i] == 0 ? 1 : Math.abs(centre[i]) / 10;
      double length = first;
      double fall = 0;
      for (int probe = 0; probe < MOST_PROBES; probe++) {
        fall = Math.abs(fall(space, function, centre, height, MathArrays.scale(length, axes[i])));
        if (fall > 0.1 && fall < 10 || fall < 1 && length >= reach) {
          break;
        }
        length = Math.min(reach, length * Math.max(0.01, Math.min(100, 1 / Math.sqrt(fall))));
      }
      axes[i][i] = fall == 0 ? first : length;
    }
    return new LocalMaximum(space, height, axes);
  }

  /**
   * The peak with a covariance of its places. Its axes are the principal ones of the correlations,
   * so they run along and across any ridge, in any units.
   */
  public static LocalMaximum of(ParameterSpace space, double height, double[][] matrix) {
    double[] scales =
        IntStream.range(0, matrix.length)
            .mapToDouble(i -> matrix[i][i] > 0 ? Math.sqrt(matrix[i][i]) : 1)
            .toArray();
    double[][] correlation =
        IntStream.range(0, matrix.length)
            .mapToObj(
                i ->
                    IntStream.range(0, matrix.length)
                        .mapToDouble(
                            j -> matrix[Math.min(i, j)][Math.max(i, j)] / (scales[i] * scales[j]))
                        .toArray())
            .toArray(double[][]::new);
    EigenDecomposition principal =
        new EigenDecomposition(new Array2DRowRealMatrix(correlation, false));
    double[][] axes = new double[matrix.length][];
    Arrays.setAll(
        axes,
        i ->
            MathArrays.ebeMultiply(
                scales,
                principal
                    .getEigenvector(i)
                    .mapMultiply(Math.sqrt(Math.max(0, principal.getRealEigenvalue(i))))
                    .toArray()));
    return new LocalMaximum(space, height, axes);
  }

  /** The same peak with its axes along and across any ridge. */
  public LocalMaximum alongRidges() {
    double[][] matrix = new double[axes.length][axes.length];
    for (double[] axis : axes) {
      Arrays.setAll(matrix, i -> Vectors.along(matrix[i], axis, axis[i]));
    }
    return of(space, height, matrix);
  }

  /** All parameters at the point. */
  public Values values() {
    return space.base();
  }

  /** The places of the coordinates. */
  public double[] centre() {
    return space.point(values());
  }

  /** The values at some multiple of each axis from the centre. */
  public Values at(double[] multiples) {
    return space.values(Vectors.along(centre(), axes, multiples));
  }

  /** The standard error of a coordinate's place. */
  public double spread(int index) {
    return MathArrays.safeNorm(Vectors.column(axes, index));
  }

  /** The move that shifts one coordinate by a standard error, and the others as they follow it. */
  public double[] trace(int index) {
    return Vectors.along(new double[axes.length], axes, Vectors.unit(Vectors.column(axes, index)));
  }

  /** The covariance of the values. */
  public Uncertainty.Covariance covariance() {
    double[][] rows = new double[space.size()][];
    Arrays.setAll(
        rows,
        i -> MathArrays.scale(space.get(i).link().slope(space.value(i)), Vectors.column(axes, i)));
    return new Uncertainty.Covariance(
        space.entries(),
        Arrays.stream(rows)
            .map(row -> Arrays.stream(rows).mapToDouble(other -> Vectors.dot(row, other)).toArray())
            .toArray(double[][]::new));
  }

  /** The same peak with one coordinate under another link. */
  public LocalMaximum with(int index, LinkFunction link) {
    double ratio =
        space.get(index).link().slope(space.value(index)) / link.slope(space.value(index));
    double[][] scaled = Arrays.stream(axes).map(double[]::clone).toArray(double[][]::new);
    for (double[] axis : scaled) {
      axis[index] *= ratio;
    }
    return new LocalMaximum(space.with(index, link), height, scaled);
  }

  /**
   * The same peak under the links that keep its ridges straight. The logarithm of a power law's
   * coefficient moves in step with the exponent itself, not with its logarithm, and the bend
   * depends on the unit of time.
   */
  public LocalMaximum straightened(ToDoubleFunction<Values> function) {
    LocalMaximum best = this;
    for (int i = 0; i < axes.length && axes.length > 1; i++) {
      LinkFunction declared = LinkFunction.of(space.get(i).parameter().domain());
      if (!declared.equals(LinkFunction.IDENTITY)) {
        LocalMaximum stretched = space.get(i).stretched() ? best : best.with(i, declared);
        LocalMaximum plain = stretched.with(i, LinkFunction.IDENTITY);
        double bend = stretched.spread(i) < 1 ? stretched.bend(function, i) : 0;
        best = bend > WELL_KNOWN && plain.bend(function, i) < bend / 2 ? plain : stretched;
      }
    }
    return best;
  }

  /** Whether the function really falls along every axis, on the scale of a standard error. */
  boolean confirmed(ToDoubleFunction<Values> function) {
    return Arrays.stream(axes)
        .allMatch(
            axis ->
                DoubleStream.of(-1, 1)
                    .allMatch(
                        side ->
                            function.applyAsDouble(
                                    space.values(
                                        Vectors.along(centre(), axis, side * within(axis))))
                                < height - 0.05 * Math.pow(within(axis), 2)));
  }

  /** The share of an axis, at most all, that moves no stretched coordinate by more than 1. */
  public double within(double[] axis) {
    return 1
        / Math.max(
            1,
            IntStream.range(0, axis.length)
                .filter(i -> space.get(i).stretched())
                .mapToDouble(i -> Math.abs(axis[i]))
                .max()
                .orElse(0));
  }

  /** How far the fall along a coordinate's trace is from that of a normal law. */
  private double bend(ToDoubleFunction<Values> function, int index) {
    double length =
        Math.min(2, WELL_KNOWN * space.get(index).reach(centre()[index]) / spread(index));
    return Math.abs(
        fall(space, function, centre(), height, MathArrays.scale(length, trace(index)))
                / (length * length)
            - 1);
  }

  private static double fall(
      ParameterSpace space,
      ToDoubleFunction<Values> function,
      double[] centre,
      double height,
      double[] move) {
    return 2 * height
        - function.applyAsDouble(space.values(Vectors.along(centre, move, 1)))
        - function.applyAsDouble(space.values(Vectors.along(centre, move, -1)));
  }
}
