package org.wearbench.numerics;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomStreamTest {
  private final RandomStream random = new RandomStream(1);

  /** The draws, put through their distribution function, must be uniform. */
  private static void assertUniform(DoubleSupplier share) {
    double[] shares = DoubleStream.generate(share).limit(20_000).toArray();
    double distance =
        new KolmogorovSmirnovTest()
            .kolmogorovSmirnovStatistic(new UniformRealDistribution(), shares);
    // The critical value at 0.1 %.
    assertTrue(distance * Math.sqrt(shares.length) < 1.95, "distance " + distance);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.25, 0.6, 0.999, 1, 3.7, 1e4})
  void gammaDrawsFollowTheirLaw(double shape) {
    assertUniform(() -> IncompleteGamma.lower(shape, random.gamma(shape)));
  }

  /** Each of the 12 counts is within 4.5 standard deviations: a false alarm in 10,000 seeds. */
  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.25, 0.9})
  void smallShapesHaveTheRightTailOnBothSidesOfOne(double shape) {
    double[] draws = DoubleStream.generate(() -> random.gamma(shape)).limit(500_000).toArray();
    for (double level : new double[] {0.3, 1, 2, 4}) {
      double chance = 1 - IncompleteGamma.lower(shape, level);
      double count = DoubleStream.of(draws).filter(draw -> draw > level).count();
      double deviation = Math.sqrt(draws.length * chance * (1 - chance));
      assertTrue(Math.abs(count - draws.length * chance) < 4.5 * deviation, "above " + level);
    }
  }

  /**
   * Shapes at both ends of a band of strips, in cells that are narrow at the first strip and in the
   * tail. Each of the six is a false alarm for one seed in 100,000.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1.0156, 1.25, 1.2656, 1.9844, 1.9999})
  void theStripsAreExactThroughoutTheirBand(double shape) {
    double[] edges = {
      0.005, 0.02, 0.05, 0.1, 0.2, 0.4, 0.7, 1, 1.5, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12
    };
    long[] counts = new long[edges.length + 1];
    for (int i = 0; i < 2_000_000; i++) {
      counts[Math.abs(Arrays.binarySearch(edges, random.gamma(shape)) + 1)]++;
    }
    double[] chances = new double[counts.length];
    double below = 0;
    for (int i = 0; i < chances.length; i++) {
      chances[i] = (i < edges.length ? IncompleteGamma.lower(shape, edges[i]) : 1) - below;
      below += chances[i];
    }
    assertTrue(new ChiSquareTest().chiSquareTest(chances, counts) > 1e-5, Arrays.toString(counts));
  }

  @Test
  void otherDrawsFollowTheirLaws() {
    assertUniform(() -> Normal.cdf(random.normal()));
    assertUniform(() -> Math.exp(-random.exponential()));
    assertUniform(() -> BetaDistribution.of(0.3, 2).cumulativeProbability(random.beta(0.3, 2)));
    assertUniform(
        () -> 2 * Normal.cdf(-Math.sqrt(3 / random.inverseGaussian(Double.POSITIVE_INFINITY, 3))));
  }

  @Test
  void neighbouringStreamsAreUnrelated() {
    long[] index = {0};
    assertUniform(
        () -> {
          random.restart(1, index[0]++);
          double first = random.uniform();
          random.restart(1, index[0]++);
          return (1 + first - random.uniform()) % 1;
        });
  }
}
