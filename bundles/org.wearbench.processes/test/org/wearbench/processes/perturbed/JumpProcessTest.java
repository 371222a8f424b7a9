package org.wearbench.processes.perturbed;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JumpProcessTest {
  private static final List<JumpProcess> JUMPS =
      List.of(new JumpProcess.Gamma(3, 2), new JumpProcess.Poisson(3, 1.5, 2));

  @ParameterizedTest
  @CsvSource({"1.5, 0.5", "-40, 0.5", "1e4, 0.5", "0.01, 1e-8", "7, 0"})
  void theTiltedProcessRisesAtTheSpeedAskedFor(double speed, double sigma) {
    for (JumpProcess jumps : JUMPS) {
      double rate = jumps.rateFor(speed, sigma * sigma);
      assertEquals(
          speed,
          new PerturbedProcess(0, sigma, jumps).withRate(rate).speed(),
          1e-11 * Math.abs(speed));
    }
  }

  @Test
  void withoutNoiseNoTiltMakesThemFall() {
    JUMPS.forEach(jumps -> assertEquals(Double.POSITIVE_INFINITY, jumps.rateFor(-1, 0)));
  }
}
