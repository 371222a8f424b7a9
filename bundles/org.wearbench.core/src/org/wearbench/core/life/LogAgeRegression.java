package org.wearbench.core.life;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.wearbench.core.Problem;
import org.wearbench.core.data.LifetimeData;

/**
 * Least squares of the logarithm of age on the covariates, which starts a fit and shows when no
 * estimate exists.
 */
record LogAgeRegression(AccelerationModel acceleration, LifetimeData data) {
  /** A column that the others explain to within this share of its size adds nothing to them. */
  private static final double COLLINEAR = 1e-9;

  /** Rough effects, from all ages. */
  double[] guess() {
    return leastSquares(life -> life.failed() || life.lower() > 0)
        .orElseThrow(
            () ->
                new Problem(
                    "covariates",
                    "The effects cannot be told apart: a covariate never changes, or follows from the others. Leave it out."));
  }

  /** The effects that bring the failures closest together, if the failures determine them. */
  Optional<double[]> throughFailures() {
    return leastSquares(LifetimeData.Life::failed);
  }

  /**
   * Refuses data in which an effect could grow for ever, lengthening only lives that have not
   * ended.
   */
  void requireFailuresAcross() {
    for (AccelerationModel.Term term : acceleration.contrasts()) {
      DoubleSummaryStatistics failed = range(term, true);
      DoubleSummaryStatistics running = range(term, false);
      if (term.group() && failed.getMax() == 0 && running.getMax() == 1) {
        throw new Problem(
            "covariates",
            "No estimate exists for the effect of "
                + term.label()
                + ": none of those units has failed, so the longer their life, the better it fits. Add their failures, leave them out, or give the effects.");
      }
      if (!term.group()
          && failed.getMin() == failed.getMax()
          && running.getMin() < failed.getMin() != running.getMax() > failed.getMax()) {
        throw new Problem(
            "covariates",
            "No estimate exists for the effect of "
                + term.label()
                + ": the failures do not differ in it, so the larger the effect, the better it fits. Add failures under the other conditions, leave those units out, or give the effects.");
      }
    }
  }

  private DoubleSummaryStatistics range(AccelerationModel.Term term, boolean failed) {
    return data.lives().stream()
        .filter(life -> life.failed() == failed)
        .mapToDouble(life -> term.value().applyAsDouble(life.covariates()))
        .summaryStatistics();
  }

  /** The rows are folded into a triangle by Givens rotations, so no design matrix is held. */
  private Optional<double[]> leastSquares(Predicate<LifetimeData.Life> used) {
    int size = acceleration.size();
    double[][] triangle = new double[size + 1][size + 2];
    for (LifetimeData.Life life : data.lives()) {
      if (used.test(life)) {
        double[] row = Arrays.copyOf(acceleration.terms(life.covariates()), size + 2);
        row[size] = 1;
        row[size + 1] = Math.log(life.failed() ? life.upper() : life.lower());
        rotateInto(triangle, row);
      }
    }
    RealMatrix whole = new Array2DRowRealMatrix(triangle, false);
    RealMatrix design = whole.getSubMatrix(0, size, 0, size);
    RealVector logs = whole.getColumnVector(size + 1);
    double[] sizes =
        IntStream.rangeClosed(0, size)
            .mapToDouble(j -> design.getColumnVector(j).getNorm())
            .map(norm -> norm > 0 ? norm : 1)
            .toArray();
    for (int j = 0; j <= size; j++) {
      design.setColumnVector(j, design.getColumnVector(j).mapDivide(sizes[j]));
    }
    DecompositionSolver solver = new QRDecomposition(design, COLLINEAR).getSolver();
    return solver.isNonSingular()
        ? Optional.of(
            Arrays.copyOf(MathArrays.ebeDivide(solver.solve(logs).toArray(), sizes), size))
        : Optional.empty();
  }

  private static void rotateInto(double[][] triangle, double[] row) {
    for (int j = 0; j < triangle.length; j++) {
      double[] upper = triangle[j];
      double length = Math.sqrt(upper[j] * upper[j] + row[j] * row[j]);
      double cosine = upper[j] / length;
      double sine = row[j] / length;
      for (int k = j; length > 0 && k < row.length; k++) {
        double kept = cosine * upper[k] + sine * row[k];
        row[k] = cosine * row[k] - sine * upper[k];
        upper[k] = kept;
      }
    }
  }
}
