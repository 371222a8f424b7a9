package org.wearbench.plants.costing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The weights give the intercept of a least-squares fit on the controls. */
class RegressionWeightsTest {
  private static final double[] FIRST = {-2, -1, 0, 1, 2, 1};
  private static final double[] SECOND = {1, -1, 1, -1, 1, -2};

  @Test
  void aLinearFigureLosesAllItsNoise() {
    double[] observed =
        IntStream.range(0, 6).mapToDouble(i -> 7 + 3 * FIRST[i] - 2 * SECOND[i]).toArray();
    RegressionWeights controls = new RegressionWeights(6, List.of(FIRST, SECOND));
    assertEquals(
        6 * 7,
        IntStream.range(0, 6).mapToDouble(i -> controls.weight(i) * observed[i]).sum(),
        1e-12);
    assertEquals(0, controls.varianceOfSum(observed), 1e-24);
  }

  @Test
  void aConstantControlAndOneFarFromZeroAreLeftOut() {
    RegressionWeights controls =
        new RegressionWeights(6, List.of(new double[6], new double[] {9, 9, 9, 9, 9, 8}));
    assertEquals(1, controls.weight(5));
    assertEquals(6 * 13.0 / 6, controls.varianceOfSum(FIRST), 1e-12);
  }
}
