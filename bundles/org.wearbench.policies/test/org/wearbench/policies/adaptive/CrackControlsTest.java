package org.wearbench.policies.adaptive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.MonitoringStudies.COSTS;
import static org.wearbench.testsupport.MonitoringStudies.CRACK;
import static org.wearbench.testsupport.MonitoringStudies.component;
import static org.wearbench.testsupport.MonitoringStudies.part;
import static org.wearbench.testsupport.MonitoringStudies.policy;
import static org.wearbench.testsupport.MonitoringStudies.simulated;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.law.ControlVariates;
import org.wearbench.testsupport.Studies;

/** The control variates of a crack. A right product fails here for one seed in 5,000. */
class CrackControlsTest {
  private static final String HIDDEN = "start='1' threshold='10' failure='hidden'";
  private static final int CYCLES = 20_000;

  static Stream<String> components() {
    String loads = "stresses=0 0.5 1.2,transitions=0.8 0.2 0; 0.1 0.6 0.3; 0.3 0 0.7";
    return Stream.of(
        component(HIDDEN),
        component(HIDDEN, part("environment", "markov", loads)),
        component(HIDDEN, part("shocks", "two-level", "level=4,low=0.02,high=0.2")),
        component("start='1' failure='hidden'", part("strength", "weibull", "shape=5,scale=10")));
  }

  @ParameterizedTest
  @MethodSource("components")
  void haveMeanZeroUnderARuleThatAdaptsToTheLevel(String component) {
    Unit unit = Studies.view(CRACK + component).model("unit", Subject.class).newUnit();
    ControlVariates controls = unit.as(ControlVariates.class).orElseThrow();
    RandomStream random = new RandomStream(1);
    double[] sums = new double[controls.sums().length];
    double[] squares = new double[sums.length];
    for (int cycle = 0; cycle < CYCLES; cycle++) {
      controls.clear();
      unit.renew(random);
      double age = 4;
      while (!unit.runTo(age, random) && unit.belief().level() < 7) {
        age += unit.belief().level() < 4 ? 3 : 1;
      }
      unit.waitUntil(age, random);
      for (int i = 0; i < sums.length; i++) {
        sums[i] += controls.sums()[i];
        squares[i] += Math.pow(controls.sums()[i], 2);
      }
    }
    assertTrue(squares[0] > 0);
    for (int i = 0; i < sums.length; i++) {
      assertEquals(0, sums[i], 4.5 * Math.sqrt(squares[i]), "control " + i);
    }
  }

  @Test
  void sharpenACostThatStaysRight() {
    Studies study =
        Studies.run(
            CRACK
                + component(HIDDEN)
                + COSTS
                + policy("exact", "block-replacement", "interval=7")
                + simulated("drawn", "block-replacement", "interval=7", 0.002));
    Quantity rate = study.quantity("drawn", "costRate");
    Studies.assertWithinNoise(study.value("exact", "costRate"), rate);
    // Without them, a run stops just within its precision.
    assertTrue(rate.standardError().orElseThrow() < 0.8 * 0.002 * rate.value(), rate.toString());
  }
}
