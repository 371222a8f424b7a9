package org.wearbench.estimators.intervals;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.wearbench.core.kind.Values;
import org.wearbench.estimators.search.LocalMaximum;
import org.wearbench.estimators.search.Vectors;

/**
 * Interpolation between scattered nodes by cubic radial functions and a plane (Powell 1992). It
 * reproduces a linear function exactly, and has no scale to choose.
 */
final class CubicInterpolation {
  private final List<double[]> nodes;
  private final RealMatrix inverse;

  /** Nodes may coincide, or be too few to fix the plane. */
  CubicInterpolation(List<double[]> nodes) {
    this.nodes = List.copyOf(nodes);
    int size = nodes.size() + 1 + nodes.get(0).length;
    double[][] system = new double[size][size];
    for (int i = 0; i < nodes.size(); i++) {
      system[i] = basis(nodes.get(i));
      for (int j = nodes.size(); j < size; j++) {
        system[j][i] = system[i][j];
      }
    }
    inverse = pseudoInverse(system);
  }

  /** The place of any values, in standard errors along the axes of a peak. */
  static Function<Values, double[]> places(LocalMaximum peak) {
    RealMatrix inverse = pseudoInverse(peak.axes()).transpose();
    double[] centre = peak.centre();
    return values -> inverse.operate(Vectors.along(peak.space().point(values), centre, -1));
  }

  /** The function of the place that has these finite heights at the nodes. */
  ToDoubleFunction<double[]> through(double[] heights) {
    double[] coefficients = inverse.operate(Arrays.copyOf(heights, inverse.getColumnDimension()));
    return place -> Vectors.dot(coefficients, basis(place));
  }

  private double[] basis(double[] place) {
    double[] basis = new double[nodes.size() + 1 + place.length];
    for (int i = 0; i < nodes.size(); i++) {
      double distance = MathArrays.distance(place, nodes.get(i));
      basis[i] = distance * distance * distance;
    }
    basis[nodes.size()] = 1;
    System.arraycopy(place, 0, basis, nodes.size() + 1, place.length);
    return basis;
  }

  /** Columns are brought to one size first, since they may be in any units. */
  private static RealMatrix pseudoInverse(double[][] matrix) {
    double[] scales = new double[matrix.length];
    Arrays.setAll(
        scales,
        j -> {
          double size = MathArrays.safeNorm(Vectors.column(matrix, j));
          return size > 0 ? 1 / size : 1;
        });
    RealMatrix scaling = MatrixUtils.createRealDiagonalMatrix(scales);
    return scaling.multiply(
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(matrix).multiply(scaling))
            .getSolver()
            .getInverse());
  }
}
