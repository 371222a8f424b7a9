package org.wearbench.analyses.fit.backtest;

/**
 * A later reading, as it was predicted from an earlier one.
 *
 * @param unit the index of the unit
 * @param from the index of the last reading that was used
 * @param to the index of the reading predicted
 * @param rank the predicted chance of a smaller reading
 * @param error the reading less the predicted median, on the model's scale
 */
record ReadingPrediction(int unit, int from, int to, double horizon, double rank, double error) {
  /** Whether the central interval of a level held the reading. */
  boolean covered(double confidence) {
    return Math.abs(rank - 0.5) <= confidence / 2;
  }
}
