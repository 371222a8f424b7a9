package org.wearbench.analyses.decision.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.DecisionStudies.analysis;
import static org.wearbench.testsupport.DecisionStudies.assertRecommends;
import static org.wearbench.testsupport.DecisionStudies.costs;
import static org.wearbench.testsupport.DecisionStudies.parameters;
import static org.wearbench.testsupport.DecisionStudies.policy;
import static org.wearbench.testsupport.Studies.assertClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.testsupport.DecisionStudies;
import org.wearbench.testsupport.Studies;

/** Sweeps and their break-even values. */
class SweepTest {
  private static final String RIVALS =
      DecisionStudies.weibull(3, 10, "evident")
          + costs("preventive", 10, "corrective", 50)
          + policy("idle", "run-to-failure")
          + policy("aged", "age-replacement", parameters("age", 5));

  /** The preventive price, as a share of the corrective one, at which the rivals cost the same. */
  private static final double EVEN =
      (DecisionStudies.weibullUptime(3, 10, 5) / DecisionStudies.weibullUptime(3, 10, 1000)
              + Math.expm1(-0.125))
          / Math.exp(-0.125);

  @Test
  void theBreakEvenValueIsThatOfTheClosedForm() {
    Studies study =
        Studies.run(
            RIVALS
                + analysis(
                    "s", "sweep", "input", "site.preventive", "from", 1, "to", 45, "count", 5));
    assertClose(50 * EVEN, study.value("s", "breakEven"), 1e-6);
    assertRecommends(
        study, "\"aged\" is the choice up to the break-even value", "\"idle\" from there on");
  }

  @Test
  void twoNumbersGiveAMapAndABreakEvenInEachRow() {
    Studies study =
        Studies.run(
            RIVALS
                + analysis(
                    "s",
                    "sweep",
                    "input",
                    "site.preventive",
                    "from",
                    1,
                    "to",
                    45,
                    "secondInput",
                    "site.corrective",
                    "secondValues",
                    "30 60"));
    assertClose(30 * EVEN, study.cell("s", "breakEven", 0, "value"), 1e-6);
    assertClose(60 * EVEN, study.cell("s", "breakEven", 1, "value"), 1e-6);
    assertTrue(study.ok("s").chart("winner").isPresent());
  }

  @Test
  void eachPointIsOptimisedAgain() {
    String rest = costs("preventive", 10, "corrective", 50) + policy("p", "age-replacement");
    Studies sweep =
        Studies.run(
            DecisionStudies.weibull(3, 10, "evident")
                + rest
                + analysis("s", "sweep", "input", "wear.shape", "values", "4 0.8 2"));
    Studies alone = Studies.run(DecisionStudies.weibull(2, 10, "evident") + rest);
    assertEquals(Double.POSITIVE_INFINITY, sweep.cell("s", "settings", 0, "p.age"));
    assertEquals(alone.value("p", "age"), sweep.cell("s", "settings", 1, "p.age"));
    assertEquals(alone.value("p", "costRate"), sweep.cell("s", "sweep", 1, "p.costRate"));
  }

  @Test
  void atTheBreakEvenPriceOfAnInspectionBothPoliciesCostTheSame() {
    String policies =
        DecisionStudies.LASER
            + policy("block", "block-replacement")
            + policy("inspect", "periodic-inspection");
    double price =
        Studies.run(
                policies
                    + DecisionStudies.laserCosts(2)
                    + analysis(
                        "s", "sweep", "input", "site.inspection", "from", 2, "to", 20, "count", 3))
            .value("s", "breakEven");
    Studies there = Studies.run(policies + DecisionStudies.laserCosts(price));
    assertClose(there.value("block", "costRate"), there.value("inspect", "costRate"), 1e-5);
  }

  @Test
  void aSettingOfAPolicyCanBeSwept() {
    Studies study =
        Studies.run(RIVALS + analysis("s", "sweep", "input", "aged.age", "values", "0.5 5"));
    assertEquals(study.value("aged", "costRate"), study.cell("s", "sweep", 1, "aged.costRate"));
  }

  @Test
  void pointsThatFailAreCounted() {
    Studies.run(
            DecisionStudies.LASER
                + DecisionStudies.laserCosts(2)
                + policy("p", "periodic-inspection", parameters("interval", 500, "limit", 8))
                + analysis("s", "sweep", "input", "unit.threshold", "values", "6 9 10"))
        .assertSays("s", "At 1 of 3 points");
  }

  @ParameterizedTest
  @CsvSource({
    "site.preventiv,1,2,preventive",
    "plant.preventive,1,2,plant",
    "site.preventive,-1,2,cannot be -1",
    "site.preventive,2,2,two different values",
    "unit.failure,1,2,not a single number"
  })
  void badInputIsNamed(String input, double from, double to, String said) {
    Studies.run(RIVALS + analysis("s", "sweep", "input", input, "from", from, "to", to))
        .assertFails("s", said);
  }

  @Test
  void aNumberThatNoPolicyUsesIsRefused() {
    Studies.run(
            RIVALS
                + "<costs id=\"other\"/>"
                + analysis("s", "sweep", "input", "other.repair", "values", "1 2"))
        .assertFails("s", "No policy depends on other.repair");
  }
}
