package org.wearbench.processes.crack;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.numerics.RandomStream;

class MedianGrowthTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.175, 1, 1.5, 4})
  void theTablesGiveThePowerAtAnyLength(double power) {
    MedianGrowth median = new MedianGrowth(new CrackGrowthStep(-3, power, 1));
    RandomStream random = new RandomStream(1);
    for (int i = 0; i < 5000; i++) {
      double length = Math.exp(10 * random.normal());
      assertEquals(1, median.at(length) / (Math.exp(-3) * Math.pow(length, power)), 1e-10);
    }
  }
}
