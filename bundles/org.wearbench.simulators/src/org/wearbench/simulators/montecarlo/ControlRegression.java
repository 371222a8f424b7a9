package org.wearbench.simulators.montecarlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Totals over replications as they would be if each control variate had summed to its mean of 0, by
 * least squares (Lavenberg and Welch 1981). One linear correction serves every figure, so they stay
 * consistent with each other. With no controls, these are the plain totals.
 */
final class ControlRegression {
  /**
   * A control further from 0 than this many standard errors has missed its rare events. A sound one
   * is so less than once in a million.
   */
  private static final double MOST_ERRORS = 5;

  /** A control is left out if the earlier ones explain all but this share of its spread. */
  private static final double REDUNDANT = 1e-3;

  /**
   * A control, made independent of the earlier ones.
   *
   * @param deviations from its mean over the replications, scaled to a length of 1
   * @param total on the same scale
   */
  private record Direction(double[] deviations, double total) {}

  private final List<ReplicationSums> replications;
  private final ReplicationSums all;
  private final List<Direction> directions = new ArrayList<>();

  /** For some replications and their sum, with such controls as they bear out, or with none. */
  ControlRegression(List<ReplicationSums> replications, ReplicationSums all, boolean controlled) {
    this.replications = replications;
    this.all = all;
    for (int control = 0; controlled && control < all.controls.size(); control++) {
      if (all.controls.wellSampled(control, MOST_ERRORS)) {
        int index = control;
        include(values(sums -> sums.controls.sum(index)));
      }
    }
    // A count that rests on one or two replications could come out below 0.
    if (!directions.isEmpty()
        && (totals(sums -> sums.plain).anyNegative()
            || totals(sums -> sums.valued).anyNegative())) {
      directions.clear();
    }
  }

  /** The total of a figure that is linear in the sums. */
  double total(ToDoubleFunction<ReplicationSums> figure) {
    double total = figure.applyAsDouble(all);
    for (Direction direction : directions) {
      total -= direction.total * dot(direction.deviations, centred(values(figure)));
    }
    return total;
  }

  /** The standard error of that total. */
  double error(ToDoubleFunction<ReplicationSums> figure) {
    double[] residuals = centred(values(figure));
    double leverage = replications.size();
    for (Direction direction : directions) {
      removeShare(direction, residuals);
      leverage += direction.total * direction.total;
    }
    return Math.sqrt(
        dot(residuals, residuals) * leverage / (replications.size() - 1 - directions.size()));
  }

  /** The totals of the plain or the discounted sums. */
  CycleSums totals(Function<ReplicationSums, CycleSums> which) {
    return CycleSums.of(entry -> total(sums -> entry.applyAsDouble(which.apply(sums))));
  }

  /** Adds a control by the method of Gram and Schmidt. */
  private void include(double[] values) {
    double total = StatUtils.sum(values);
    double[] deviations = centred(values);
    double whole = MathArrays.safeNorm(deviations);
    for (Direction earlier : directions) {
      total -= removeShare(earlier, deviations) * earlier.total;
    }
    double left = MathArrays.safeNorm(deviations);
    if (left > REDUNDANT * whole) {
      directions.add(new Direction(MathArrays.scale(1 / left, deviations), total / left));
    }
  }

  /** Takes from some values their projection on a direction, and returns its size. */
  private static double removeShare(Direction direction, double[] values) {
    double share = dot(direction.deviations, values);
    Arrays.setAll(values, i -> values[i] - share * direction.deviations[i]);
    return share;
  }

  private double[] values(ToDoubleFunction<ReplicationSums> figure) {
    return replications.stream().mapToDouble(figure).toArray();
  }

  private static double[] centred(double[] values) {
    double mean = StatUtils.mean(values);
    return Arrays.stream(values).map(value -> value - mean).toArray();
  }

  private static double dot(double[] first, double[] second) {
    return MathArrays.linearCombination(first, second);
  }
}
