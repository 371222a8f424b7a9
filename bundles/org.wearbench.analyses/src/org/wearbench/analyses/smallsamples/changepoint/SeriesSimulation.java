package org.wearbench.analyses.smallsamples.changepoint;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.combinatorics.Factorial;
import org.apache.commons.rng.sampling.ArraySampler;
import org.wearbench.analyses.smallsamples.SamplingDistribution;
import org.wearbench.core.Run;
import org.wearbench.numerics.RandomStream;

/** Finds the sampling distribution of each change statistic, by listing or simulating series. */
record SeriesSimulation(SplitStatistics splits, List<ChangeStatistic> statistics, Run run) {
  private static final int BLOCK = 1000;

  /** Over all orderings of the scores. */
  List<SamplingDistribution> orderings(double[] scores) {
    int n = scores.length;
    return collect(
        (int) Factorial.value(n),
        true,
        "orderings",
        (index, random) -> {
          // The digits of the index in the factorial base are the choices of a shuffle.
          double[] order = scores.clone();
          int rest = index;
          for (int size = n; size > 1; size--) {
            swap(order, size - 1, rest % size);
            rest /= size;
          }
          return order;
        });
  }

  /** Over random orderings of the scores. */
  List<SamplingDistribution> shuffles(double[] scores, int count) {
    double[] sorted = Arrays.stream(scores).sorted().toArray();
    return collect(
        count, false, "shuffles", (index, random) -> ArraySampler.shuffle(random, sorted.clone()));
  }

  /** Over exponential lives whose mean is divided by a ratio after the middle of the series. */
  List<SamplingDistribution> exponentials(double ratio, int count, String purpose) {
    return collect(
        count,
        false,
        purpose,
        (index, random) -> {
          double[] lives = new double[splits.length];
          Arrays.setAll(lives, i -> random.exponential() / (i < splits.length / 2 ? 1 : ratio));
          return splits.scores(lives);
        });
  }

  private interface SeriesGenerator {
    double[] scores(int index, RandomStream random);
  }

  private List<SamplingDistribution> collect(
      int count, boolean exhaustive, String purpose, SeriesGenerator series) {
    double[][] values = new double[statistics.size()][count];
    run.parallel(
        (count + BLOCK - 1) / BLOCK,
        block -> {
          RandomStream random = run.stream("change-point " + purpose, block);
          for (int index = block * BLOCK; index < Math.min(count, (block + 1) * BLOCK); index++) {
            run.progress("Simulating series", (double) index / count);
            SplitStatistics.SplitSeries cut = splits.cut(series.scores(index, random));
            for (int which = 0; which < values.length; which++) {
              values[which][index] = statistics.get(which).of(cut);
            }
          }
          return block;
        });
    return Arrays.stream(values).map(each -> new SamplingDistribution(each, exhaustive)).toList();
  }

  private static void swap(double[] values, int i, int j) {
    double kept = values[i];
    values[i] = values[j];
    values[j] = kept;
  }
}
