package org.wearbench.lifetimes.repair;

import org.junit.jupiter.api.Test;
import org.wearbench.core.life.WeibullLife;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/**
 * Preventive actions at a virtual age and at random dates, against renewal theory. Four standard
 * errors of 16 batches wrongly fail about 1 seed in 1,000.
 */
class PreventiveTimingTest {
  private static Studies run(String repair, String timing) {
    return Studies.run(
        ProcessStudies.component("virtual-age", "shape=2, scale=10, " + repair, "")
            + "<costs id='k' preventive='2' repair='8'/><analysis id='a' kind='preventive-period' subject='c'>"
            + ProcessStudies.parameters("costs=k, " + timing)
            + "</analysis>");
  }

  @Test
  void withPerfectRepairsAVirtualAgeIsAgeReplacement() {
    WeibullLife law = new WeibullLife(2, 10);
    Studies.assertWithinNoise(
        (2 * law.reliability(6) + 8 * law.failure(6)) / law.meanUpTo(6).value(),
        run("repair=perfect", "timing=virtual-age, period=6").quantity("a", "costRate"));
  }

  @Test
  void withMinimalRepairsItIsTheCalendar() {
    Studies best = run("repair=minimal", "timing=virtual-age");
    Studies.assertClose(5, best.value("a", "period"), 1e-4);
    Studies.assertClose(0.8, best.value("a", "costRate"), 1e-8);
    Studies.assertClose(
        (3 * 2 + 4 * 8 * 0.25) / 20.0,
        run("repair=minimal", "timing=virtual-age, period=5, horizon=20").value("a", "costRate"),
        1e-8);
  }

  @Test
  void poissonDatesDoubleTheFailures() {
    Studies.assertWithinNoise(
        (2 + 8 * 2 * 0.25) / 5,
        run("repair=minimal", "timing=random, period=5").quantity("a", "costRate"));
  }

  @Test
  void actionsThatCannotHoldTheAgeAreRefused() {
    run("repair=ara1, efficiency=0.5, preventive=like-repair", "timing=virtual-age, horizon=50")
        .assertFails("a", "ever faster");
  }
}
