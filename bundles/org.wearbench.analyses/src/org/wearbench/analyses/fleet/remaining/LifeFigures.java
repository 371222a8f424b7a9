package org.wearbench.analyses.fleet.remaining;

import org.wearbench.core.law.LifeLaw;

/**
 * The risk, B10, median and mean of one remaining life.
 *
 * @param risk the chance of failing before the deadline
 */
record LifeFigures(double risk, double b10, double median, double mean) {
  /** Those of a unit that has failed. */
  static final LifeFigures FAILED = new LifeFigures(1, 0, 0, 0);

  static LifeFigures of(LifeLaw life, double span) {
    return new LifeFigures(
        span > 0 ? life.failure(span) : 0,
        life.quantile(0.1),
        life.quantile(0.5),
        life.mean().value());
  }
}
