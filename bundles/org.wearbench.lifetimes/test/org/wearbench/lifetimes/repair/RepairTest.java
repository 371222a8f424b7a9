package org.wearbench.lifetimes.repair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wearbench.testsupport.Studies.assertClose;
import static org.wearbench.testsupport.Studies.assertWithinNoise;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

/** What a virtual-age model answers beyond its fit. */
class RepairTest {
  /** R's {@code survfit} with a robust variance gives these. */
  @Test
  void theMeanCumulativeFunctionMatches() {
    Studies run =
        new StudyDraft()
            .file("log", "events", "data/simulated-compressor-log.csv")
            .analysis("trend", "mean-cumulative", "dataset=log", "")
            .run();
    assertClose(4.8203790491, run.cell("trend", "meanCumulative", 89, "mean"), 1e-9);
    assertClose(0.51134730114, run.cell("trend", "meanCumulative", 89, "standardError"), 1e-9);
  }

  @Test
  void eachUnitGoesOnFromItsOwnLog() {
    Studies run =
        new StudyDraft()
            .data("log", "events", "unit,time,event A,10,failure A,20,end B,30,preventive B,35,end")
            .component("unit", "virtual-age", "shape=2 scale=10 repair=minimal")
            .component("better", "virtual-age", "shape=2 scale=10 repair=ara1 efficiency=0.5")
            .analysis("coming", "expected-failures", "subject=unit dataset=log", "period=10")
            .analysis("next", "expected-failures", "subject=better dataset=log", "period=10")
            .run();
    assertClose(9 - 4 + 2.25 - 0.25, run.value("coming", "expectedFailures"), 1e-12);
    assertEquals(3, run.value("coming", "fewestFailures"));
    assertEquals(12, run.value("coming", "mostFailures"));
    assertClose(15, run.cell("next", "units", 0, "virtualAge"), 1e-12);
    assertClose(-Math.expm1(2.25 - 6.25), run.cell("next", "units", 0, "chance"), 1e-12);
  }

  /**
   * Renewals of a law with mean m and squared variation v number t/m + (v − 1)/2 after a long time.
   */
  @Test
  void perfectRepairFollowsTheRenewalTheorem() {
    Studies run =
        new StudyDraft()
            .component("unit", "virtual-age", "shape=2 scale=1 repair=perfect")
            .analysis("coming", "expected-failures", "subject=unit", "period=5")
            .run();
    assertWithinNoise(
        10 / Math.sqrt(Math.PI) + 2 / Math.PI - 1, run.quantity("coming", "expectedFailures"));
  }

  /**
   * Under minimal repair the virtual age settles between T(1 − ρ)/ρ and T/ρ, so the rate is 1/T +
   * 4·T(2 − ρ)/ρ.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1, 0.4})
  void theBestPeriodHasItsClosedForm(double efficiency) {
    Studies run = period("shape=2 scale=1 preventiveEfficiency=" + efficiency, "");
    double slope = 4 * (2 - efficiency) / efficiency;
    assertClose(1 / Math.sqrt(slope), run.value("best", "period"), 1e-6);
    assertClose(2 * Math.sqrt(slope), run.value("best", "costRate"), 1e-10);
  }

  @Test
  void preventiveActionThatCannotPayIsNotAdvised() {
    Studies run = period("shape=1 scale=2", "");
    assertEquals(Double.POSITIVE_INFINITY, run.value("best", "period"));
    assertClose(2, run.value("best", "costRate"), 1e-12);
    period("shape=2 scale=1 repair=ara1 efficiency=0.5 preventive=like-repair", "")
        .assertFails("best", "no long-run cost");
  }

  @Test
  void logsThatCannotTellTheEfficiencySaySo() {
    Studies run =
        new StudyDraft()
            .data(
                "tied",
                "events",
                "unit,time,event A,3,failure A,3,failure A,8,failure A,10,failure A,11,end"
                    + " B,6,failure B,12,end")
            .fit("merged", "virtual-age", "tied", "repair=ara1 efficiency=0.3")
            .fit("ageless", "virtual-age", "tied", "repair=ara1 shape=1")
            .data("calm", "events", "unit,time,event A,5,end")
            .fit("none", "virtual-age", "calm", "")
            .run();
    run.assertSays("merged", "counted once");
    run.assertFails("ageless", "cannot be estimated");
    run.assertFails("none", "no unit has failed");
  }

  private static Studies period(String process, String parameters) {
    return new StudyDraft()
        .component("unit", "virtual-age", process)
        .costs("preventive=1 repair=4")
        .analysis("best", "preventive-period", "subject=unit", "costs=costs " + parameters)
        .run();
  }
}
