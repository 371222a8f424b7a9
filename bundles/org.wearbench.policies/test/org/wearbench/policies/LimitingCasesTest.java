package org.wearbench.policies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wearbench.testsupport.HuynhStudies.policy;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Approximation;
import org.wearbench.testsupport.HuynhStudies;
import org.wearbench.testsupport.Studies;

/**
 * Settings at which one policy of Huynh (2011) turns into another, changes of units, and settings
 * that make no sense.
 */
class LimitingCasesTest {
  private static final double TOLERANCE = 1e-5;
  private static final String HIDDEN = HuynhStudies.CHAPTER_4.formatted("hidden");
  private static final String EVIDENT = HuynhStudies.CHAPTER_4.formatted("evident");

  private static Evaluation cost(String unit, String kind, Object... settings) {
    return HuynhStudies.solve(unit + policy("plan", kind, "deterministic", settings), "plan")
        .evaluation();
  }

  private static double rate(String unit, String kind, Object... settings) {
    return cost(unit, kind, settings).costRate().value();
  }

  private static void assertSame(double expected, double actual) {
    Studies.assertClose(expected, actual, TOLERANCE);
  }

  @Test
  void aLimitAtTheStartIsBlockReplacementPlusAnInspection() {
    assertSame(
        rate(HIDDEN, "block-replacement", "interval", 8) + 2.0 / 8,
        rate(HIDDEN, "periodic-inspection", "interval", 8, "limit", 0));
  }

  @Test
  void aLimitAtTheThresholdReplacesNoWorkingUnit() {
    assertEquals(
        0,
        cost(HIDDEN, "periodic-inspection", "interval", 3, "limit", 30).preventiveShare().value(),
        1e-8);
  }

  @Test
  void aLongBlockCostsItsDowntime() {
    assertSame(25, rate(HIDDEN, "block-replacement", "interval", 1e8));
  }

  @Test
  void aGreatAgeIsRunToFailure() {
    double mean = Studies.run(EVIDENT).value("unit", "meanLife");
    assertSame(100 / mean, rate(EVIDENT, "age-replacement", "age", 1e4));
    assertSame(100 / mean, rate(EVIDENT, "run-to-failure"));
  }

  @Test
  void underConstantIntensitiesAResidualLifeIsALevel() {
    double left =
        Studies.view(HIDDEN).model("unit", Subject.class).remainingLife(0, 17).mean().value();
    assertSame(
        rate(HIDDEN, "periodic-inspection", "interval", 3, "limit", 17),
        rate(HIDDEN, "residual-life-inspection", "interval", 3, "residualLife", left));
  }

  @ParameterizedTest
  @CsvSource({"0, 30", "1000, 0"})
  void theEndsOfTheResidualLifeAreTheEndsOfTheLevel(double left, double limit) {
    assertSame(
        rate(HuynhStudies.CHAPTER_6, "periodic-inspection", "interval", 4, "limit", limit),
        rate(
            HuynhStudies.CHAPTER_6,
            "residual-life-inspection",
            "interval",
            4,
            "residualLife",
            left));
  }

  @Test
  void repairUpToAgeZeroIsAgeReplacement() {
    assertSame(
        rate(EVIDENT, "age-replacement", "age", 20),
        rate(EVIDENT, "repair-by-age", "repairAge", 0, "age", 20));
  }

  @Test
  void aRepairAgePastTheReplacementActsAsThatAge() {
    assertSame(
        rate(EVIDENT, "repair-by-age", "repairAge", 20, "age", 20),
        rate(EVIDENT, "repair-by-age", "repairAge", 50, "age", 20));
  }

  @Test
  void repairBelowLevelZeroIsAgeReplacementWithAnInspectionAtFailure() {
    assertSame(
        rate(
            EVIDENT.replace("corrective=\"100\"", "corrective=\"102\""),
            "age-replacement",
            "age",
            20),
        rate(EVIDENT, "repair-by-level", "repairLimit", 0, "age", 20));
  }

  @Test
  void repairAtEveryLevelIsRepairAtEveryAge() {
    assertSame(
        rate(EVIDENT, "repair-by-age", "repairAge", 20, "age", 20),
        rate(EVIDENT, "repair-by-level", "repairLimit", 30, "age", 20));
  }

  @ParameterizedTest
  @ValueSource(doubles = {19.9999, 20.0001})
  void repairByLevelIsContinuousAtTheSwitchingLevel(double limit) {
    assertSame(
        rate(EVIDENT, "repair-by-level", "repairLimit", 20, "age", 20),
        rate(EVIDENT, "repair-by-level", "repairLimit", limit, "age", 20));
  }

  /** The unit of chapter 6, with every time, level and price multiplied. */
  private static String scaled(double time, double level, double money) {
    double slope = 0.0025 / time / time;
    return HuynhStudies.process("gamma", "shape", 0.5 / time, "rate", 0.5 / level)
        + HuynhStudies.component(
            "threshold=\"" + 30 * level + "\"",
            HuynhStudies.shocks(
                "level",
                15 * level,
                "low",
                0.01 / time,
                "high",
                0.1 / time,
                "lowSlope",
                slope,
                "highSlope",
                slope))
        + String.format(
            Locale.ROOT,
            "<costs id=\"site\" inspection=\"%s\" preventive=\"%s\" corrective=\"%s\""
                + " repair=\"%s\"/>",
            money,
            30 * money,
            100 * money,
            40 * money);
  }

  @ParameterizedTest
  @CsvSource({
    "block-replacement, interval",
    "age-replacement, age",
    "periodic-inspection, interval",
    "residual-life-inspection, interval",
    "repair-by-age, age",
    "repair-by-level, age",
    "best-possible, "
  })
  void theOptimumDoesNotDependOnUnits(String kind, String duration) {
    Solution plain = HuynhStudies.solve(scaled(1, 1, 1) + policy("plan", kind, ""), "plan");
    Solution other =
        HuynhStudies.solve(scaled(2.6e6, 1e-6, 1e-4) + policy("plan", kind, ""), "plan");
    Approximation rate = plain.evaluation().costRate();
    SimulatorsAgreeTest.assertNear(rate.times(1e-4 / 2.6e6), other.evaluation().costRate());
    if (duration != null) {
      Studies.assertClose(
          2.6e6 * plain.decision().number(duration), other.decision().number(duration), 1e-2);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "repair-by-age, hidden",
    "repair-by-age, deferred",
    "repair-by-level, hidden",
    "repair-by-level, deferred"
  })
  void repairNeedsEvidentFailures(String kind, String failure) {
    Studies.run(HuynhStudies.CHAPTER_4.formatted(failure) + policy("plan", kind, ""))
        .assertFails("plan", failure, "evident");
  }

  @Test
  void refusesSettingsThatMakeNoSense() {
    Studies.run(
            HIDDEN.replace("\"0.01\"", "\"0.5\"") + policy("plan", "residual-life-inspection", ""))
        .assertFails("plan", "low above high");
    Studies.run(HIDDEN + policy("plan", "periodic-inspection", "", "limit", 31))
        .assertFails("plan", "limit", "threshold of 30");
    Studies.run(EVIDENT + policy("plan", "repair-by-level", "", "repairLimit", 31))
        .assertFails("plan", "repairLimit", "threshold");
    Studies.run(HIDDEN + policy("plan", "periodic-inspection", "", "interval", 0))
        .assertFails("plan", "interval");
    Studies.run(
            HuynhStudies.process("weibull", "shape", 2, "scale", 10)
                + HuynhStudies.component("", "")
                + "<costs id=\"site\"/>"
                + policy("plan", "periodic-inspection", ""))
        .assertFails("plan", "no level to inspect");
  }

  @Test
  void endlessInspectionEndsInAStatedCap() {
    Studies.run(
            HuynhStudies.CHAPTER_6
                + policy(
                    "plan", "periodic-inspection", "deterministic", "interval", 1e-9, "limit", 10))
        .assertFails("plan", "cap");
  }
}
