package org.wearbench.policies.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The search on many random problems, against a dense grid and against itself without noise. */
class OptimiserValidation {

  @Test
  void noPointOfADenseGridIsCheaper() {
    assertAtMost(
        240, 1e-5, "excess over the grid", seed -> RandomProblem.of(seed).excessOverGrid(120, 14));
  }

  @Test
  void noiseCostsNoMoreThanTwiceThePrecision() {
    assertAtMost(24, 0.01, "loss under noise", seed -> RandomProblem.of(seed).lossUnderNoise());
  }

  private static void assertAtMost(
      int problems, double limit, String name, IntToDoubleFunction loss) {
    double[] losses = IntStream.range(0, problems).mapToDouble(loss).toArray();
    System.out.println(name + ": " + Arrays.stream(losses).summaryStatistics());
    assertEquals(
        List.of(),
        IntStream.range(0, problems)
            .filter(seed -> losses[seed] > limit)
            .mapToObj(seed -> "seed " + seed + ": " + losses[seed])
            .toList());
  }
}
