package org.wearbench.policies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.HuynhStudies.policy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Table;
import org.wearbench.numerics.Approximation;
import org.wearbench.report.TextReport;
import org.wearbench.testsupport.HuynhStudies;
import org.wearbench.testsupport.Studies;

class BestPossibleTest {
  private static final String HIDDEN = HuynhStudies.CHAPTER_4.formatted("hidden");
  private static final String BEST = policy("best", "best-possible", "");

  @Test
  void beatsPeriodicInspectionByOneAndAHalfPercent() {
    Studies study = Studies.run(HIDDEN + BEST + policy("periodic", "periodic-inspection", ""));
    Quantity rate = study.quantity("best", "costRate");
    assertEquals(4.472, rate.value(), 0.005);
    assertTrue(rate.error().orElseThrow() <= 1e-3 * rate.value());
    study.assertSays("best", "The two methods agree");
    assertTrue(TextReport.of(study.all()).contains("\"periodic\" costs 1.5 % more"));
    assertTrue(study.ok("best").chart("rule").isPresent());
  }

  @Test
  void theTableCoversEveryLevelAndHastensWithWear() {
    Studies study = Studies.run(HIDDEN + BEST);
    Table table = study.ok("best").table("actions").orElseThrow();
    int last = table.rows().size() - 1;
    assertEquals(0, study.cell("best", "actions", 0, "from"));
    assertEquals(30, study.cell("best", "actions", last, "to"));
    assertEquals(Cell.of("Replace now"), table.cell(last, "action"));
    for (int row = 1; row < last; row++) {
      assertEquals(
          study.cell("best", "actions", row - 1, "to"), study.cell("best", "actions", row, "from"));
      assertTrue(
          study.cell("best", "actions", row, "delay")
              < study.cell("best", "actions", row - 1, "delay"));
    }
  }

  /** With evident failures, block replacement has an action of its own: it keeps its calendar. */
  static void assertBest(RandomUnit unit) {
    Approximation best = HuynhStudies.solve(unit.text() + BEST, "best").evaluation().costRate();
    assertTrue(best.error() <= 1e-3 * best.value(), best::toString);
    for (String kind : List.of("run-to-failure", "age-replacement", "periodic-inspection")) {
      Approximation other =
          HuynhStudies.solve(unit.text() + policy("other", kind, "deterministic"), "other")
              .evaluation()
              .costRate();
      assertTrue(
          best.value() - best.error() <= other.value() + other.error(),
          kind + " costs " + other + ", against " + best);
    }
    SimulatorsAgreeTest.assertNear(
        best,
        HuynhStudies.solve(unit.text() + policy("best", "best-possible", "monte-carlo"), "best")
            .evaluation()
            .costRate());
  }

  /** Each simulation wrongly fails 6 times in 100,000 seeds. */
  @TestFactory
  Stream<DynamicTest> isNeverDearerAndIsConfirmed() {
    return SimulatorsAgreeTest.units(6, 60, (unit, random) -> assertBest(unit));
  }

  @Test
  void usesTheAgeWhereShocksGrowWithIt() {
    Studies study = Studies.run(HuynhStudies.CHAPTER_6 + BEST);
    assertTrue(
        study.value("best", "costRate") < 7.8408546,
        "the least cost of inspection by residual life");
    study.assertSays("best", "The two methods agree");
    assertTrue(study.cell("best", "actions", 0, "age") > 0);
  }

  @Test
  void followsInspectionsThatAreFarShorterThanALife() {
    String unit =
        HuynhStudies.CHAPTER_6
            .replace("inspection=\"5\"", "inspection=\"0.2\"")
            .replace("downtime=\"25\"", "downtime=\"200\"");
    double periodic =
        HuynhStudies.rate(
            unit + policy("plan", "periodic-inspection", "", "interval", 0.27, "limit", 14.7),
            "plan");
    assertTrue(
        HuynhStudies.rate(unit + policy("best", "best-possible", "", "precision", 0.01), "best")
            < periodic);
  }

  @Test
  void followsADiffusionWhoseDriftGrowsWithAge() {
    String unit =
        HuynhStudies.process("wiener", "drift", 0.1, "sigma", 0.6, "exponent", 1.6)
            + HuynhStudies.component("threshold=\"10\" failure=\"hidden\"", "")
            + "<costs id=\"site\" inspection=\"1\" preventive=\"20\" corrective=\"100\""
            + " downtime=\"30\"/>";
    Approximation best =
        HuynhStudies.solve(unit + policy("best", "best-possible", "", "precision", 0.003), "best")
            .evaluation()
            .costRate();
    SimulatorsAgreeTest.assertNear(
        best,
        HuynhStudies.solve(
                unit + policy("best", "best-possible", "monte-carlo", "precision", 0.003), "best")
            .evaluation()
            .costRate());
    assertTrue(
        best.value() < HuynhStudies.rate(unit + policy("plan", "age-replacement", ""), "plan"));
  }

  @Test
  void isAgeReplacementWhenInspectionsAreDear() {
    String unit = HIDDEN.replace("inspection=\"2\"", "inspection=\"85\"");
    Studies study = Studies.run(unit + BEST);
    Quantity rate = study.quantity("best", "costRate");
    assertEquals(7.1841798, rate.value(), rate.error().orElseThrow());
    study.assertSays("best", "inspecting does not pay");
  }

  /** The value is the minimum of the closed form for age replacement. */
  @Test
  void findsAnEarlyReplacementWhereWearDependsOnAge() {
    Studies study =
        Studies.run(
            HuynhStudies.process("gamma", "shape", 0.5, "rate", 0.5, "exponent", 2)
                + HuynhStudies.component("threshold=\"1\"", "")
                + "<costs id=\"site\" inspection=\"0.022\" preventive=\"1\""
                + " corrective=\"87.77220728\"/>"
                + BEST);
    Quantity rate = study.quantity("best", "costRate");
    assertEquals(9.9441, rate.value(), rate.error().orElseThrow());
  }

  @Test
  void leavesTheUnitDownWhenDowntimeIsCheap() {
    Studies study = Studies.run(HIDDEN.replace("downtime=\"25\"", "downtime=\"1\"") + BEST);
    assertEquals(1, study.value("best", "costRate"));
  }

  @Test
  void saysWhatItCannotHandle() {
    String costs = "<costs id=\"site\" inspection=\"1\" preventive=\"5\" corrective=\"20\"/>";
    Studies.run(
            HuynhStudies.process("weibull", "shape", 2, "scale", 10)
                + HuynhStudies.component("", "")
                + costs
                + BEST)
        .assertFails("best", "cannot handle", "no level");
    Studies.run(
            HuynhStudies.process("gamma", "shape", 1, "rate", 1)
                + HuynhStudies.component(
                    "threshold=\"10\"",
                    "<sensor kind=\"gaussian\">" + HuynhStudies.parameters("sd", 1) + "</sensor>")
                + costs
                + BEST)
        .assertFails("best", "cannot handle", "not read exactly");
  }
}
