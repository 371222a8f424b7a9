package org.wearbench.processes.gauge;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.RandomStream;

class SmoothedLevelLawTest {
  @Test
  void quantilesInvertTheSumOverAllMassesEvenAcrossGaps() {
    RandomStream random = new RandomStream(1);
    for (int trial = 0; trial < 200; trial++) {
      double[] weights =
          IntStream.range(0, 40)
              .mapToDouble(k -> k == 20 || random.uniform() < 0.3 ? random.gamma(0.3) : 0)
              .toArray();
      double total = Arrays.stream(weights).sum();
      double probability = Normal.cdf(8 * random.uniform() - 4);
      double level = new SmoothedLevelLaw(-3, 0.25, weights).quantile(probability);
      double below =
          IntStream.range(0, 40)
              .mapToDouble(k -> weights[k] / total * Normal.cdf((level + 3 - 0.25 * k) / 0.125))
              .sum();
      assertEquals(probability, below, 1e-8 * probability);
    }
  }
}
