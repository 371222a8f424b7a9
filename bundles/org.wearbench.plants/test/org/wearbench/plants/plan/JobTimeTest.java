package org.wearbench.plants.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.law.LifeLaw;

class JobTimeTest {
  private record Law(DoubleUnaryOperator survival) implements LifeLaw {
    @Override
    public double reliability(double time) {
      return survival.applyAsDouble(time);
    }

    @Override
    public double timeScale() {
      return 1;
    }
  }

  /** The mean excess of a Lomax law of shape 4 over q is (1 + q) / 3. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 15, 1e6})
  void theOverrunIsTheMeanExcessOverWhatWasSeen(double draws) {
    assertEquals(0, new JobTime(5, null, true).overrun(draws));
    assertEquals(5, new JobTime(5, new Law(t -> Math.exp(-t / 5)), true).overrun(draws), 1e-5);
    double excess = Math.pow(draws + 1, 0.25) / 3;
    assertEquals(
        excess,
        new JobTime(1.0 / 3, new Law(t -> Math.pow(1 + t, -4)), true).overrun(draws),
        0.01 * excess);
  }
}
