package org.wearbench.analyses.smallsamples.charts;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.numerics.Approximation;

/**
 * A statistic that adds up a score for each batch life that precedes the reference life of rank b
 * (Paroissin 2015, 5.2). The score depends on the number d &lt; b of reference lives below.
 */
abstract class PrecedenceStatistic {
  /** The cap on the steps of the recursion for a law, which keeps it to some seconds. */
  private static final double MOST_STEPS = 2e9;

  final SampleSizes sizes;
  final int rank;
  final Run run;

  /** A chance of a signal that depends on the reference sample. */
  interface SignalChance {
    /**
     * The mean, over reference samples, of a function given as its logarithm in terms of the
     * logarithm of that chance.
     */
    Approximation mean(DoubleUnaryOperator logFunction);
  }

  PrecedenceStatistic(SampleSizes sizes, int rank, Run run) {
    this.sizes = sizes;
    this.rank = rank;
    this.run = run;
  }

  /** The score for d &lt; b; it does not rise with d. */
  abstract int score(int below);

  /** The chance of reaching the limit, plus a share of the chance of falling one short. */
  abstract SignalChance signalChance(int limit, double share, LehmannAlternative shift);

  abstract String name();

  /** Whether the mean run length, where it is not surely infinite, is surely finite. */
  boolean settled(int limit, LehmannAlternative shift) {
    return true;
  }

  final int of(int[] below) {
    return Arrays.stream(below).filter(count -> count < rank).map(this::score).sum();
  }

  final int largest() {
    return sizes.batch() * score(0);
  }

  /**
   * The probability of each value. Lives are placed one by one, from the longest down for early
   * failures and from the shortest up otherwise. With i reference and j batch lives left, the next
   * is of the batch with probability γj/(i + γj), so every term is positive.
   */
  final double[] law(LehmannAlternative shift) {
    int m = sizes.reference();
    int n = sizes.batch();
    if ((double) m * n * n * score(0) > MOST_STEPS
        || (double) n * n * score(0) > MOST_STEPS / 100) {
      throw new Problem(
          "These samples are too large for this chart, which is meant for small batches. Use smaller ones, or a Savage chart.");
    }
    double[][] byLeft = new double[n + 1][largest() + 1];
    byLeft[n][0] = 1;
    for (int i = m; i >= 0; i--) {
      run.checkCancelled();
      int below = shift.early() ? i : m - i;
      int score = below < rank ? score(below) : 0;
      for (int j = n; j > 0; j--) {
        double total = i + shift.gamma() * j;
        for (int sum = 0; sum <= (n - j) * score(0); sum++) {
          byLeft[j - 1][sum + score] += byLeft[j][sum] * shift.gamma() * j / total;
          byLeft[j][sum] *= i / total;
        }
      }
    }
    return byLeft[0];
  }

  final Approximation meanRunLength(int limit, double share, LehmannAlternative shift) {
    int lowest = share > 0 ? limit - 1 : limit;
    return lowest > largest() || sizes.endless(below -> of(below) >= lowest, shift)
        ? Approximation.exact(Double.POSITIVE_INFINITY)
        : signalChance(limit, share, shift).mean(logChance -> -logChance);
  }
}
