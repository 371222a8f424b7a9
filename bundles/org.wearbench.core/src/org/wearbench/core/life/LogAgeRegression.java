package org.wearbench.core.life;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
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
    return leastSquares(
            data.lives().stream().filter(life -> life.failed() || life.lower() > 0).toList())
        .orElseThrow(
            () ->
                new Problem(
                    "covariates",
                    "The effects cannot be told apart: a covariate never changes, or follows from the others. Leave it out."));
  }

  /** The effects that bring the failures closest together, if the failures determine them. */
  Optional<double[]> throughFailures() {
    return leastSquares(data.lives().stream().filter(LifetimeData.Life::failed).toList());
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

  private Optional<double[]> leastSquares(List<LifetimeData.Life> rows) {
    int size = acceleration.size();
    RealMatrix design = new Array2DRowRealMatrix(Math.max(rows.size(), size + 1), size + 1);
    RealVector logs = new ArrayRealVector(design.getRowDimension());
    for (int i = 0; i < rows.size(); i++) {
      LifetimeData.Life life = rows.get(i);
      design.setRow(
          i,
          DoubleStream.concat(
                  Arrays.stream(acceleration.terms(life.covariates())), DoubleStream.of(1))
              .toArray());
      logs.setEntry(i, Math.log(life.failed() ? life.upper() : life.lower()));
    }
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
}
