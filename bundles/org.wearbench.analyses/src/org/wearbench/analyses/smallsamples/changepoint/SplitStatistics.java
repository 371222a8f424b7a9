package org.wearbench.analyses.smallsamples.changepoint;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * The statistics S<sub>k</sub> that compare the first k values of a series with the rest, for k
 * from m to n − m (Paroissin 2015, 5.1). Large values mean that later lives are shorter.
 *
 * <p>With no change, cov(S<sub>k</sub>, S<sub>l</sub>) = a(k)·b(l) for k ≤ l. So S/b has
 * independent increments on the clock a/b, which inverts the covariance in one pass.
 */
abstract class SplitStatistics {
  final int length;
  final int first;
  final int count;

  private SplitStatistics(int length, int segment) {
    this.length = length;
    first = segment;
    count = length - 2 * segment + 1;
  }

  /**
   * S<sub>k</sub> = (n − k − 1)/k times the sum of the first k values over the sum of the rest. It
   * needs m ≥ 3.
   */
  static SplitStatistics exponential(int n, int segment) {
    return new SplitStatistics(n, segment) {
      @Override
      double[] scores(double[] lives) {
        double longest = Arrays.stream(lives).max().orElseThrow();
        return Arrays.stream(lives).map(life -> life / longest).toArray();
      }

      @Override
      double statistic(int k, double before, double after) {
        return (n - k - 1.0) / k * before / after;
      }

      @Override
      double mean(int k) {
        return 1;
      }

      @Override
      double early(int k) {
        return 1.0 / (n - k - 2);
      }

      @Override
      double late(int k) {
        return (n - 1.0) / k;
      }
    };
  }

  /**
   * S<sub>k</sub> is the Wilcoxon–Mann–Whitney count of pairs across the split that fall; ties
   * count half.
   */
  static SplitStatistics rank(int n, int segment) {
    return new SplitStatistics(n, segment) {
      @Override
      double[] scores(double[] lives) {
        return new NaturalRanking().rank(lives);
      }

      @Override
      double statistic(int k, double before, double after) {
        return before - k * (k + 1.0) / 2;
      }

      @Override
      double mean(int k) {
        return (double) k * (n - k) / 2;
      }

      @Override
      double early(int k) {
        return k;
      }

      @Override
      double late(int k) {
        return (n - k) * (n + 1.0) / 12;
      }
    };
  }

  /** The numbers that are summed in place of the lives. */
  abstract double[] scores(double[] lives);

  abstract double statistic(int k, double before, double after);

  abstract double mean(int k);

  abstract double early(int k);

  abstract double late(int k);

  /** One series, cut at every split. Each array has an entry for each split. */
  record SplitSeries(SplitStatistics splits, double[] before, double[] after, double[] statistics) {
    double variance(int split) {
      return splits.early(splits.first + split) * splits.late(splits.first + split);
    }

    double centred(int split) {
      return (statistics[split] - splits.mean(splits.first + split)) / Math.sqrt(variance(split));
    }
  }

  final SplitSeries cut(double[] scores) {
    double[] before = new double[count];
    double[] after = new double[count];
    double head = 0;
    double tail = 0;
    for (int k = 1; k < first + count; k++) {
      head += scores[k - 1];
      tail += scores[length - k];
      if (k >= first) {
        before[k - first] = head;
        after[length - k - first] = tail;
      }
    }
    double[] statistics = new double[count];
    Arrays.setAll(statistics, split -> statistic(first + split, before[split], after[split]));
    return new SplitSeries(this, before, after, statistics);
  }

  /** xᵀΣ⁻¹y, for vectors given as functions of k. */
  final double product(IntToDoubleFunction x, IntToDoubleFunction y) {
    double sum = 0;
    double lastX = 0;
    double lastY = 0;
    double lastClock = 0;
    for (int k = first; k < first + count; k++) {
      double scale = 1 / late(k);
      double nextX = x.applyAsDouble(k) * scale;
      double nextY = y.applyAsDouble(k) * scale;
      double clock = early(k) * scale;
      sum += (nextX - lastX) * (nextY - lastY) / (clock - lastClock);
      lastX = nextX;
      lastY = nextY;
      lastClock = clock;
    }
    return sum;
  }
}
