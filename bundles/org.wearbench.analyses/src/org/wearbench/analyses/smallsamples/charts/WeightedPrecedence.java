package org.wearbench.analyses.smallsamples.charts;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.apache.commons.numbers.gamma.LogBeta;
import org.wearbench.core.Run;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;

/**
 * P*, in which a batch life with d &lt; b reference lives below it scores m − d, so that very early
 * failures weigh most.
 */
final class WeightedPrecedence extends PrecedenceStatistic {
  private static final int MOST_DRAWS = 20_000;
  private static final int FEWEST_DRAWS = 500;
  private static final double STEPS = 2e8;

  WeightedPrecedence(SampleSizes sizes, int rank, Run run) {
    super(sizes, rank, run);
  }

  @Override
  int score(int below) {
    return sizes.reference() - below;
  }

  @Override
  String name() {
    return "the weighted count of its lives up to reference life number " + rank;
  }

  @Override
  boolean settled(int limit, LehmannAlternative shift) {
    return rank > shift.exponent() * Math.ceil((double) limit / score(rank - 1));
  }

  /**
   * The inverse of the chance has a heavy tail, so the share below reference life b is drawn too
   * small, and reweighted.
   */
  @Override
  SignalChance signalChance(int limit, double share, LehmannAlternative shift) {
    double others = sizes.reference() - rank + 1;
    double tilted = Math.max(0.5, rank - shift.exponent() * Math.ceil((double) limit / score(0)));
    double logRatio = LogBeta.value(tilted, others) - LogBeta.value(rank, others);
    int draws =
        (int)
            Math.max(
                FEWEST_DRAWS,
                Math.min(MOST_DRAWS, STEPS / Math.pow((double) sizes.batch() * rank, 2)));
    double[] logWeights = new double[draws];
    double[] logChances = new double[draws];
    run.parallel(
        draws,
        draw -> {
          RandomStream random = run.stream("weighted precedence", draw);
          double[] shares =
              DoubleStream.concat(
                      DoubleStream.generate(random::uniform).limit(rank - 1).sorted(),
                      DoubleStream.of(1))
                  .toArray();
          double logLast = Math.log(random.beta(tilted, others));
          Arrays.setAll(shares, d -> Math.exp(shift.logShare(logLast + Math.log(shares[d]))));
          logWeights[draw] = logRatio + (rank - tilted) * logLast;
          logChances[draw] = Math.log(Math.min(1, chance(shares, limit, share)));
          return draw;
        });
    return logFunction -> {
      SummaryStatistics terms = new SummaryStatistics();
      IntStream.range(0, draws)
          .forEach(
              draw ->
                  terms.addValue(
                      Math.exp(logWeights[draw] + logFunction.applyAsDouble(logChances[draw]))));
      return Approximation.sampled(
          terms.getMean(), terms.getStandardDeviation() / Math.sqrt(draws));
    };
  }

  /** With k preceding lives whose d add up to t, the statistic is km − t. */
  private double chance(double[] shares, int limit, double share) {
    int n = sizes.batch();
    double[] byTotal = {1};
    double chance = 0;
    for (int k = 0; k <= n; k++) {
      double rest = BinomialCoefficientDouble.value(n, k) * Math.pow(1 - shares[rank - 1], n - k);
      double[] next = new double[byTotal.length + rank - 1];
      for (int total = 0; total < byTotal.length; total++) {
        int statistic = k * score(0) - total;
        chance +=
            rest * byTotal[total] * (statistic >= limit ? 1 : statistic == limit - 1 ? share : 0);
        for (int d = 0; d < rank && k < n; d++) {
          next[total + d] += byTotal[total] * (shares[d] - (d == 0 ? 0 : shares[d - 1]));
        }
      }
      byTotal = next;
    }
    return chance;
  }
}
