package org.wearbench.analyses.decision.uncertainty;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wearbench.testsupport.DecisionStudies.analysis;
import static org.wearbench.testsupport.DecisionStudies.assertRecommends;
import static org.wearbench.testsupport.DecisionStudies.costs;
import static org.wearbench.testsupport.DecisionStudies.parameters;
import static org.wearbench.testsupport.DecisionStudies.policy;
import static org.wearbench.testsupport.Studies.assertClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Quantity;
import org.wearbench.testsupport.DecisionStudies;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

/** How sure a decision is. */
class DecisionUncertaintyTest {
  private static final String KIND = "decision-uncertainty";
  private static final String UNIT =
      DecisionStudies.weibull(3, 10, "evident") + costs("preventive", 10, "corrective", 50);
  private static final String RIVALS =
      UNIT
          + policy("idle", "run-to-failure")
          + policy("aged", "age-replacement", parameters("age", 5));

  /** The cost of "aged" is linear in the preventive price, and that of "idle" is constant. */
  @Test
  void aUniformPriceGivesTheClosedForms() {
    double slope = Math.exp(-0.125) / DecisionStudies.weibullUptime(3, 10, 5);
    double base = -50 * Math.expm1(-0.125) / DecisionStudies.weibullUptime(3, 10, 5);
    double even = (50 / DecisionStudies.weibullUptime(3, 10, 1000) - base) / slope;
    Studies study =
        Studies.run(
            RIVALS
                + analysis(
                    "sure", KIND, "inputs", "site.preventive", "ranges", "0 40", "draws", 400));
    assertEquals(even / 40, study.cell("sure", "choices", 1, "chanceCheapest"), 1.0 / 400);
    assertClose(slope * even * even / 80, study.cell("sure", "choices", 0, "regret"), 1e-3);
    assertClose(
        slope * Math.pow(40 - even, 2) / 80, study.cell("sure", "choices", 1, "regret"), 1e-3);
    assertClose(slope * Math.pow(40 - even, 2) / 80, study.value("sure", "perfectKnowledge"), 1e-3);
    Quantity.Interval interval = study.quantity("sure", "aged.costRate").interval().orElseThrow();
    assertEquals(base + 2 * slope, interval.lower(), 0.15 * slope);
    assertEquals(base + 38 * slope, interval.upper(), 0.15 * slope);
    assertClose(base, study.cell("sure", "tornado", 0, "costAtLow"), 1e-9);
    assertRecommends(study, "\"aged\" is the cheapest in", "Perfect knowledge would save");
  }

  /** The cost is linear in a price, so the mean cost is the cost at the mean price. */
  @Test
  void robustSettingsAreThoseOfTheMeanPrice() {
    Studies study =
        Studies.run(
            UNIT
                + policy("p", "age-replacement")
                + analysis("sure", KIND, "inputs", "site.corrective", "ranges", "20 50 230"));
    Studies mean =
        Studies.run(
            DecisionStudies.weibull(3, 10, "evident")
                + costs("preventive", 10, "corrective", 100)
                + policy("p", "age-replacement"));
    assertClose(mean.value("p", "age"), study.cell("sure", "robust", 0, "robust"), 2e-3);
    assertClose(mean.value("p", "costRate"), study.cell("sure", "plans", 0, "robustMean"), 1e-3);
    assertEquals(study.value("p", "age"), study.cell("sure", "robust", 0, "plugIn"));
  }

  /** A constraint that never binds has every draw searched in full. */
  @Test
  void theSharedGridFindsWhatASearchOfEachDrawDoes() {
    Studies shared = inspectedUnder("");
    Studies searched = inspectedUnder(" minAvailability=0.5");
    for (String name : new String[] {"p.costRate", "p.interval", "p.limit"}) {
      Quantity.Interval expected = searched.quantity("sure", name).interval().orElseThrow();
      Quantity.Interval found = shared.quantity("sure", name).interval().orElseThrow();
      double tolerance = name.equals("p.costRate") ? 1e-5 : 5e-3;
      assertClose(expected.lower(), found.lower(), tolerance);
      assertClose(expected.upper(), found.upper(), tolerance);
    }
    assertClose(
        searched.cell("sure", "plans", 0, "robustMean"),
        shared.cell("sure", "plans", 0, "robustMean"),
        1e-5);
  }

  private static Studies inspectedUnder(String constraint) {
    return new StudyDraft()
        .component("unit", "gamma", "shape=3 rate=3", "threshold=10 failure=hidden")
        .costs("inspection=1 preventive=50 corrective=200 downtime=25" + constraint)
        .policy("p", "periodic-inspection", "unit", "")
        .analysis("sure", KIND, "", "inputs=costs.corrective ranges=150 300 draws=20")
        .run();
  }

  @Test
  void theTornadoPutsTheWidestSwingFirst() {
    Studies study =
        Studies.run(
            RIVALS
                + analysis(
                    "sure",
                    KIND,
                    "inputs",
                    "site.corrective wear.scale",
                    "ranges",
                    "49 51; 6 14",
                    "draws",
                    20));
    assertEquals(
        Cell.of("wear.scale"), study.ok("sure").table("tornado").orElseThrow().cell(0, "input"));
    assertRecommends(study, "most is wear.scale");
  }

  @Test
  void aBestPossibleRuleIsCostedInEachDraw() {
    Studies study =
        Studies.run(
            DecisionStudies.SHOCKED
                + DecisionStudies.SHOCKED_COSTS
                + policy("best", "best-possible", parameters("precision", 0.02))
                + analysis(
                    "sure", KIND, "inputs", "site.preventive", "ranges", "40 80", "draws", 20));
    double perPrice = study.value("best", "preventiveShare") / study.value("best", "cycleLength");
    assertClose(
        study.value("best", "costRate") + 10 * perPrice,
        study.cell("sure", "plans", 0, "mean"),
        0.01);
  }

  @Test
  void simulatedPoliciesAreCarriedThroughToo() {
    String sure = analysis("sure", KIND, "inputs", "wear.scale", "ranges", "7 13", "draws", 20);
    Studies exact = Studies.run(UNIT + policy("p", "age-replacement") + sure);
    Studies noisy =
        Studies.run(
            UNIT
                + policy("p", "age-replacement", DecisionStudies.simulated("precision", 0.01))
                + sure);
    assertClose(
        exact.cell("sure", "plans", 0, "robustMean"),
        noisy.cell("sure", "plans", 0, "robustMean"),
        0.04);
    noisy.assertSays("sure", "may be noise");
  }

  @Test
  void drawsThatCannotBeSolvedAreCounted() {
    Studies.run(
            DecisionStudies.LASER
                + DecisionStudies.laserCosts(2)
                + policy("p", "periodic-inspection", parameters("interval", 500, "limit", 8))
                + analysis("sure", KIND, "inputs", "unit.threshold", "ranges", "7 11", "draws", 20))
        .assertSays("sure", "In 5 of 20 draws no policy has an optimum");
  }

  @Test
  void tooFewUnitsForABootstrapAreRefused() {
    Studies.run(
            "<dataset id=\"d\" kind=\"degradation\">\n"
                + "unit,time,value\n"
                + "A,0,0\n"
                + "A,1,1.2\n"
                + "A,2,1.9\n"
                + "A,3,3.4\n"
                + "</dataset><process id=\"wear\" kind=\"gamma\" dataset=\"d\"><estimator"
                + " kind=\"maximum-likelihood\">"
                + parameters("intervals", "bootstrap", "resampling", "units")
                + "</estimator></process>"
                + "<component id=\"unit\" process=\"wear\" threshold=\"10\"/>"
                + costs("preventive", 1, "corrective", 5)
                + policy("p", "age-replacement")
                + analysis("sure", KIND))
        .assertFails("sure", "cannot be drawn", "units");
  }

  @Test
  void aStudyWithNothingUncertainIsRefused() {
    Studies.run(RIVALS + analysis("sure", KIND)).assertFails("sure", "Nothing is uncertain");
  }

  @ParameterizedTest
  @CsvSource({
    "site.preventive,5 1,must rise",
    "site.preventive,-1 5,cannot be -1",
    "site.preventive,1 2; 3 4,a row for each",
    "site.preventive site.preventive,1 2; 3 4,named twice",
    "wear.scal,1 2,scale"
  })
  void badRangesAreNamed(String inputs, String ranges, String said) {
    Studies.run(RIVALS + analysis("sure", KIND, "inputs", inputs, "ranges", ranges))
        .assertFails("sure", said);
  }
}
