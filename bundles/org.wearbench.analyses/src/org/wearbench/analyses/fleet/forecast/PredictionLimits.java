package org.wearbench.analyses.fleet.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.wearbench.support.forecast.PeriodTotals;

/**
 * Limits within which each total of a forecast should fall.
 *
 * @param method how they were found, as a clause
 */
record PredictionLimits(double[] lower, double[] upper, String method) {
  /** From equally likely futures, each with its sums in the order of {@link PeriodTotals#sums}. */
  static PredictionLimits of(List<double[]> futures, double confidence, String method) {
    return of(
        futures.get(0).length,
        place -> futures.stream().mapToDouble(future -> future[place]).toArray(),
        confidence,
        method);
  }

  /** From equally likely values of each sum. */
  static PredictionLimits of(
      int places, IntFunction<double[]> values, double confidence, String method) {
    double[] lower = new double[places];
    double[] upper = new double[places];
    for (int place = 0; place < places; place++) {
      double[] sorted = values.apply(place);
      Arrays.sort(sorted);
      // A further value falls below the kth of n with a chance of k/(n + 1).
      int tail = (int) Math.max(1, Math.round((sorted.length + 1) * (1 - confidence) / 2));
      lower[place] = sorted[tail - 1];
      upper[place] = sorted[sorted.length - tail];
    }
    return new PredictionLimits(lower, upper, method);
  }
}
