package org.wearbench.core.life;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class PlottingPositionTest {
  @Test
  void aStepBetweenInspectionsIsCompleteAtItsEnd() {
    List<SurvivalEstimate.Step> steps =
        List.of(
            new SurvivalEstimate.Step(0, 1, 10, 1, 1, 0.9, 0),
            new SurvivalEstimate.Step(2, 2, 9, 2, 0.9, 0.7, 0),
            new SurvivalEstimate.Step(2, 3, 7, 7, 0.7, 0, 0));
    assertArrayEquals(
        new double[] {0.1, 0.2, 0.65},
        new SurvivalEstimate(steps, false, true, 3).points().shares(),
        1e-15);
  }
}
