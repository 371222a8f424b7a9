package org.wearbench.analyses.fleet.remaining;

import org.wearbench.core.law.LifeLaw;

/**
 * What a table shows of one remaining life.
 *
 * @param risk the chance of failing before the deadline
 */
record Figures(double risk, double b10, double median, double mean) {
  /** Those of a unit that has failed. */
  static final Figures FAILED = new Figures(1, 0, 0, 0);

  static Figures of(LifeLaw life, double span) {
    return new Figures(
        span > 0 ? life.failure(span) : 0,
        life.quantile(0.1),
        life.quantile(0.5),
        life.mean().value());
  }
}
