package org.wearbench.analyses.smallsamples.charts;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.apache.commons.numbers.combinatorics.Combinations;
import org.wearbench.analyses.smallsamples.SamplingDistribution;
import org.wearbench.core.Run;
import org.wearbench.numerics.RandomStream;

/**
 * Savage's statistic: among the N pooled lives, rank r scores 1/N + 1/(N − 1) + … + 1/(N − r + 1),
 * and the batch's scores are added up (Savage 1956). It is kept negated, as a shortfall, so that
 * large values are the rare ones.
 */
final class SavageStatistic {
  private static final double MOST_ENUMERATED = 4e6;
  private static final double SIMULATED_LIVES = 2e7;
  private static final int MOST_SAMPLES = 400_000;
  private static final int FEWEST_SAMPLES = 2000;
  private static final int BLOCK = 1000;

  final SampleSizes sizes;
  final Run run;
  private final double[] scores;

  SavageStatistic(SampleSizes sizes, Run run) {
    this.sizes = sizes;
    this.run = run;
    scores = new double[sizes.reference() + sizes.batch()];
    double sum = 0;
    for (int rank = 0; rank < scores.length; rank++) {
      sum += 1.0 / (scores.length - rank);
      scores[rank] = sum;
    }
  }

  double shortfall(int[] below) {
    double sum = 0;
    for (int i = 0; i < below.length; i++) {
      sum -= scores[below[i] + i];
    }
    return sum;
  }

  /** The law of the shortfall: exact for good batches if their rankings are few enough to list. */
  SamplingDistribution law(LehmannAlternative shift) {
    if (shift.equals(LehmannAlternative.NONE)
        && BinomialCoefficientDouble.value(scores.length, sizes.batch()) <= MOST_ENUMERATED) {
      DoubleStream.Builder all = DoubleStream.builder();
      for (int[] ranks : Combinations.of(scores.length, sizes.batch())) {
        double sum = 0;
        for (int rank : ranks) {
          sum -= scores[rank];
        }
        all.add(sum);
      }
      return new SamplingDistribution(all.build().toArray(), true);
    }
    int blocks =
        (int) Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, SIMULATED_LIVES / scores.length))
            / BLOCK;
    return new SamplingDistribution(
        run
            .parallel(
                blocks,
                block -> {
                  RandomStream random = run.stream("Savage law", block);
                  return DoubleStream.generate(() -> batch(reference(random), shift, random))
                      .limit(BLOCK)
                      .toArray();
                })
            .stream()
            .flatMapToDouble(Arrays::stream)
            .toArray(),
        false);
  }

  /** A sorted reference sample, as shares of its law. */
  double[] reference(RandomStream random) {
    double[] shares = new double[sizes.reference()];
    double sum = 0;
    for (int i = 0; i < shares.length; i++) {
      sum += random.exponential();
      shares[i] = sum;
    }
    double total = sum + random.exponential();
    Arrays.setAll(shares, i -> shares[i] / total);
    return shares;
  }

  /** The shortfall of a random batch. */
  double batch(double[] reference, LehmannAlternative shift, RandomStream random) {
    int[] below = new int[sizes.batch()];
    Arrays.setAll(below, i -> SampleSizes.below(reference, shift.draw(random)));
    Arrays.sort(below);
    return shortfall(below);
  }
}
