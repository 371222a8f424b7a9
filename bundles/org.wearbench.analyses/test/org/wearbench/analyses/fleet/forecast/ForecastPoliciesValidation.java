package org.wearbench.analyses.fleet.forecast;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.result.Quantity;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

/** Each comparison allows four standard errors: a false alarm in 16,000. */
class ForecastPoliciesValidation {
  /** The policy's own simulator costs one new unit over the same horizon. */
  @ParameterizedTest
  @CsvSource({
    "age-replacement, age=7.3, evident",
    "age-replacement, age=9, deferred",
    "block-replacement, interval=8, evident",
    "periodic-inspection, interval=2.5 limit=7, hidden",
    "periodic-inspection, interval=2.5 limit=7, evident",
    "imperfect-maintenance, interval=2 limit=6 retained=0.5, evident"
  })
  void newUnitsCostWhatThePolicySays(String kind, String settings, String failure) {
    Studies run =
        FleetForecastTest.forecast(
            new StudyDraft()
                .data("fleet", "degradation", "Unit,Time,Wear a,0,0 b,0,0")
                .component("c", "gamma", "shape=1.5 rate=1.5", "threshold=10 failure=" + failure)
                .costs(FleetForecastTest.PRICES + " discountRate=0.03 horizon=25")
                .policy("p", kind, "c", settings),
            "p",
            "horizon=25 period=4");
    Quantity one = run.quantity("p", "totalCost");
    Quantity both = run.quantity("f", "cost");
    assertEquals(
        2 * one.value(),
        both.value(),
        4 * Math.hypot(2 * one.standardError().orElse(0), both.standardError().orElse(0)));
  }
}
