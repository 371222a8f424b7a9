package org.wearbench.processes.gauge;

import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.internal.FastExp;
import org.wearbench.numerics.internal.GaussRule;
import org.wearbench.support.filter.LevelFilter;
import org.wearbench.support.filter.WeightedLevels;

/**
 * Kalman's filter for simulated units. Of a unit's survival it knows only that the level is now
 * below the threshold.
 */
final class KalmanLevelFilter implements LevelFilter {
  /** Tails beyond this many standard deviations are dropped; no cost rate shows them. */
  private static final double REACH = 4.75;

  private static final GaussRule RULE = GaussRule.of(16);

  private final KalmanReadings.WienerParameters motion;
  private final Wear wear;
  private final double noise;
  private final double[] levels = new double[RULE.size()];
  private final double[] weights = new double[RULE.size()];
  private KalmanFilter filter;

  KalmanLevelFilter(KalmanReadings.WienerParameters motion, Wear wear, double noise) {
    this.motion = motion;
    this.wear = wear;
    this.noise = noise;
    filter = new KalmanFilter(motion, noise, wear.start(), true);
  }

  @Override
  public void restart(long seed) {
    filter = new KalmanFilter(motion, noise, wear.start(), true);
  }

  @Override
  public void predict(double from, double to, int load) {
    filter.predict(from, to);
  }

  @Override
  public boolean correct(double signal) {
    filter.correct(signal);
    return true;
  }

  @Override
  public void reduce(double retained) {
    filter.reduce(wear.start(), retained);
  }

  @Override
  public WeightedLevels distribution() {
    double sd = filter.levelSd();
    if (sd == 0) {
      levels[0] = Math.min(filter.level(), Math.nextDown(wear.threshold()));
      weights[0] = 1;
      return new WeightedLevels(levels, weights, 0, 1);
    }
    double high = Math.min(REACH, (wear.threshold() - filter.level()) / sd);
    double peak = Math.min(0, high);
    double low = -Math.sqrt(peak * peak + REACH * REACH);
    for (int i = 0; i < levels.length; i++) {
      double z = low + (high - low) * RULE.node(i);
      levels[i] = filter.level() + sd * z;
      weights[i] = RULE.weight(i) * FastExp.of((peak - z) * (peak + z) / 2);
    }
    return new WeightedLevels(levels, weights, 0, levels.length);
  }
}
