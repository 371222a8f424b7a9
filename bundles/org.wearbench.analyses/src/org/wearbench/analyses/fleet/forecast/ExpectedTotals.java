package org.wearbench.analyses.fleet.forecast;

import org.wearbench.numerics.Approximation;
import org.wearbench.support.forecast.PeriodTotals;

/**
 * The expectations of a forecast.
 *
 * @param errors of each mean: its standard error if {@code simulated}, and otherwise a bound
 * @param method how they were found, as a sentence
 */
record ExpectedTotals(PeriodTotals means, double[] errors, boolean simulated, String method) {
  /** The total of a measure over the horizon. */
  Approximation total(int measure) {
    return new Approximation(means.total(measure), errors[means.totalPlace(measure)], simulated);
  }
}
