package org.wearbench.processes.gauge;

import java.util.function.DoubleUnaryOperator;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.internal.FastExp;
import org.wearbench.support.filter.LevelFilter;
import org.wearbench.support.filter.WeightedLevels;

/**
 * Kalman's filter for a real unit that has never reached the threshold. Its normal law is weighed
 * by the chance of that, given the present level and the readings. This chance is carried on nodes,
 * by averaging the last one, times that of the bridge, over the normal law of the last level given
 * the present one. A unit's own drift needs no node, as its age and level tell all about it.
 */
final class SurvivorKalmanFilter implements LevelFilter {
  /** Normal laws are followed for this many standard deviations. */
  private static final double REACH = 6;

  /** The last level is averaged over with this many times fewer points than there are nodes. */
  private static final int NODES_PER_POINT = 4;

  /** A bridge that fails with less than this chance counts as safe. */
  private static final double SAFE = 1e-7;

  private final KalmanReadings.WienerParameters motion;
  private final MarkovDegradation bridge;
  private final Wear wear;
  private final double noise;
  private final int nodes;
  private KalmanFilter filter;

  /** The chance of having stayed below the threshold, by the present level. */
  private DoubleUnaryOperator survival = level -> 1;

  SurvivorKalmanFilter(
      KalmanReadings.WienerParameters motion,
      MarkovDegradation bridge,
      Wear wear,
      double noise,
      int nodes) {
    this.motion = motion;
    this.bridge = bridge;
    this.wear = wear;
    this.noise = noise;
    this.nodes = nodes;
    filter = new KalmanFilter(motion, noise, wear.start(), true);
  }

  @Override
  public void restart(long seed) {
    filter = new KalmanFilter(motion, noise, wear.start(), true);
    survival = level -> 1;
  }

  @Override
  public void predict(double from, double to, int load) {
    double mean = filter.level();
    double sd = filter.levelSd();
    double covariance = filter.covarianceAhead(from, to);
    filter.predict(from, to);
    double slope = covariance == 0 ? 0 : covariance / Math.pow(filter.levelSd(), 2);
    double spread = Math.sqrt(Math.max(0, sd * sd - slope * covariance));
    double forecast = filter.level();
    DoubleUnaryOperator earlier = survival;
    survival =
        level ->
            average(
                mean + slope * (level - forecast),
                spread,
                last ->
                    earlier.applyAsDouble(last)
                        * bridge.staysBelow(from, last, to, level, wear.threshold()));
  }

  @Override
  public boolean correct(double signal) {
    boolean expected = Math.abs(filter.correct(signal)) <= REACH;
    double[] levels = levels();
    // The chance falls as the level rises, so the highest node shows whether it matters.
    boolean sure = survival.applyAsDouble(levels[nodes - 1]) > 1 - SAFE;
    boolean possible = survival.applyAsDouble(levels[0]) > 0;
    survival = sure || !possible ? level -> 1 : interpolated(levels, Grids.map(levels, survival));
    return expected && possible;
  }

  @Override
  public void reduce(double retained) {
    filter.reduce(wear.start(), retained);
    DoubleUnaryOperator earlier = survival;
    survival =
        level ->
            retained == 0
                ? 1
                : earlier.applyAsDouble(wear.start() + (level - wear.start()) / retained);
  }

  @Override
  public WeightedLevels distribution() {
    double mean = filter.level();
    double sd = filter.levelSd();
    if (sd == 0) {
      return new WeightedLevels(new double[] {mean}, new double[] {1}, 0, 1);
    }
    double peak = Math.min(0, (wear.threshold() - mean) / sd);
    double[] levels = levels();
    double[] weights =
        Grids.map(
            levels,
            level ->
                survival.applyAsDouble(level)
                    * FastExp.of((peak * peak - Math.pow((level - mean) / sd, 2)) / 2));
    return new WeightedLevels(levels, weights, 0, nodes);
  }

  /** The middles of equal cells over the levels that a working unit may have. */
  private double[] levels() {
    double reach = REACH * filter.levelSd();
    double high = Math.min(wear.threshold(), filter.level() + reach);
    double low = Math.min(wear.threshold(), filter.level()) - reach;
    double half = (high - low) / nodes / 2;
    return Grids.linear(low + half, high - half, nodes);
  }

  /** The mean of a function that is 0 from the threshold on, under a normal law. */
  private double average(double mean, double sd, DoubleUnaryOperator function) {
    double high = Math.min(REACH, (wear.threshold() - mean) / sd);
    if (sd == 0 || high <= -REACH) {
      return mean < wear.threshold() ? function.applyAsDouble(mean) : 0;
    }
    int points = nodes / NODES_PER_POINT;
    double width = (high + REACH) / points;
    double sum = 0;
    for (int i = 0; i < points; i++) {
      double z = high - (i + 0.5) * width;
      sum += FastExp.bell(z) * function.applyAsDouble(mean + sd * z);
    }
    return sum * width * Normal.density(0);
  }

  /** Straight between equally spaced nodes, and on to the end of the last cell; level beyond. */
  private static DoubleUnaryOperator interpolated(double[] levels, double[] values) {
    double perLevel = 1 / (levels[1] - levels[0]);
    return level -> {
      double place = Math.max(0, Math.min(values.length - 0.5, (level - levels[0]) * perLevel));
      int cell = Math.min(values.length - 2, (int) place);
      return Math.max(0, values[cell] + (place - cell) * (values[cell + 1] - values[cell]));
    };
  }
}
