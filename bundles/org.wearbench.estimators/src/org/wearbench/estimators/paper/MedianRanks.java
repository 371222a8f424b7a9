package org.wearbench.estimators.paper;

import org.apache.commons.statistics.distribution.BetaDistribution;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.life.LifeSample;
import org.wearbench.core.life.ProbabilityPlot;
import org.wearbench.numerics.Roots;

/**
 * The share failed at which each failure is plotted. Units that were removed while working move the
 * later ranks by Johnson's rule, and a failure comes before a removal at the same age.
 */
final class MedianRanks {
  /** Each failure is a point of its own, even where they share a row. */
  static final int MOST_FAILURES = 1_000_000;

  private static final int NEWTON_STEPS = 20;

  private MedianRanks() {}

  /**
   * The points of dated lives that were all observed from new.
   *
   * @param exact whether to take the median of Beta(rank, n + 1 − rank), and not Benard's (rank −
   *     0.3)/(n + 0.4)
   */
  static ProbabilityPlot.Points of(LifeSample sample, boolean exact) {
    double[] ages = new double[(int) sample.failed()];
    double[] shares = new double[ages.length];
    double units = sample.units();
    double left = units;
    double rank = 0;
    int next = 0;
    for (LifetimeData.Life life : sample.lives()) {
      for (long i = 0; life.failed() && i < life.count(); i++) {
        rank += (units + 1 - rank) / (left - i + 1);
        ages[next] = life.upper();
        shares[next++] = exact ? median(rank, units + 1 - rank) : (rank - 0.3) / (units + 0.4);
      }
      left -= life.count();
    }
    return new ProbabilityPlot.Points(ages, shares);
  }

  /** Newton's method, from a start so near that it is much quicker than a general inversion. */
  private static double median(double first, double second) {
    BetaDistribution law = BetaDistribution.of(first, second);
    double share = (first - 1.0 / 3) / (first + second - 2.0 / 3);
    for (int i = 0; i < NEWTON_STEPS; i++) {
      double step = (law.cumulativeProbability(share) - 0.5) / law.density(share);
      share -= step;
      if (Math.abs(step) <= Roots.ACCURACY * share) {
        break;
      }
    }
    return share;
  }
}
