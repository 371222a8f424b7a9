package org.wearbench.acceptance.lifetimes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.wearbench.core.result.Quantity;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

/** A virtual-age unit costs the same under a policy and under its own analysis. */
class RepairPolicyTest {
  @Test
  void aSimulatedPeriodCostsWhatItsFailuresDo() {
    Studies run =
        new StudyDraft()
            .component(
                "unit", "virtual-age", "shape=3 scale=1 repair=brown-proschan efficiency=0.3")
            .costs("preventive=1 repair=4")
            .analysis("given", "preventive-period", "subject=unit", "costs=costs period=1.5")
            .policy("replace", "age-replacement", "unit", "age=1.5")
            .run();
    Quantity first = run.quantity("given", "costRate");
    Quantity second = run.quantity("replace", "costRate");
    assertEquals(
        first.value(),
        second.value(),
        4 * Math.hypot(first.standardError().orElseThrow(), second.standardError().orElseThrow()));
    assertTrue(
        Math.hypot(first.standardError().orElseThrow(), second.standardError().orElseThrow())
            < 0.02 * first.value());
  }
}
