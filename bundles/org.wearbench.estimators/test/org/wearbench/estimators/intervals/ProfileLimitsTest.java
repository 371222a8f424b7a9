package org.wearbench.estimators.intervals;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class ProfileLimitsTest {
  @Test
  void seeksNoExtremeWhereABandIsTooNarrowToSee() {
    double[][] slopes = {{0, 1e-10}, {1, 0}, {0, 0.5}, {0.01, 0.01}};
    double[] sizes = {1, 1, 1e-15, 0.1};
    assertEquals(List.of(1, 3), ProfileLimits.anchors(slopes, sizes));
  }

  @Test
  void seeksTheLimitsOfOneNumberHoweverClose() {
    assertEquals(List.of(0), ProfileLimits.anchors(new double[][] {{0, 1e-10}}, new double[] {1}));
  }
}
