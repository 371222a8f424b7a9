package org.wearbench.optimisers;

import java.util.Comparator;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.numerics.Approximation;

/**
 * A point with its cost. Costs are compared by their logarithms, so every tolerance is relative.
 *
 * @param excess above 0 if a constraint is broken
 */
record CostedPoint(double[] point, Evaluation evaluation, double excess) {
  static final Comparator<CostedPoint> BY_MERIT = Comparator.comparingDouble(CostedPoint::merit);

  /** More than the logarithm of any cost. */
  private static final double BROKEN = 1000;

  double logCost() {
    return Math.log(Math.max(Double.MIN_NORMAL, evaluation.costRate().value()));
  }

  /** Lower is better: any point that meets the constraints beats any that does not. */
  double merit() {
    return excess > 0 && evaluation.hasRate() ? BROKEN + excess : logCost();
  }

  boolean noisy() {
    return evaluation.costRate().simulated();
  }

  /** The relative error of the cost. */
  double error() {
    Approximation rate = evaluation.costRate();
    return evaluation.hasRate() && rate.value() > 0 ? rate.error() / rate.value() : 0;
  }

  /** The point with one coordinate changed. */
  double[] with(int index, double value) {
    double[] moved = point.clone();
    moved[index] = value;
    return moved;
  }
}
