package org.wearbench.policies.replacement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.Studies.assertClose;
import static org.wearbench.testsupport.Studies.assertWithinNoise;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

/** Policies on life laws and systems, under each way in which a failure comes to light. */
class ReplacementTest {
  private static final String PRICES = "inspection=7 preventive=1 corrective=5 downtime=3";

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.5, 1e7})
  void theBestAgeScalesWithTheLife(double scale) {
    Studies run =
        new StudyDraft()
            .component("unit", "weibull", "shape=2.5 scale=" + scale)
            .costs(PRICES)
            .policy("age", "age-replacement", "unit", "")
            .run();
    assertClose(0.4930469576 * scale, run.value("age", "age"), 1e-6);
  }

  @Test
  void withoutWearOutTheAnswerIsToRunToFailure() {
    Studies run =
        new StudyDraft()
            .component("unit", "weibull", "shape=0.8 scale=1000")
            .costs(PRICES)
            .policy("age", "age-replacement", "unit", "")
            .run();
    assertEquals(Double.POSITIVE_INFINITY, run.value("age", "age"));
    assertClose(0.004413050605, run.value("age", "costRate"), 1e-9);
    assertTrue(
        String.join(" ", run.all().recommendation())
            .toLowerCase(Locale.ROOT)
            .contains("run to failure"));
  }

  @Test
  void aFailureOfAMinimallyRepairedUnitCostsARepair() {
    Studies run =
        new StudyDraft()
            .component("unit", "virtual-age", "shape=2.5 scale=1000 repair=minimal")
            .costs("preventive=1 repair=5 corrective=99")
            .policy("age", "age-replacement", "unit", "")
            .run();
    assertClose(446.6583884, run.value("age", "age"), 1e-6);
    assertClose(0.003731412439, run.value("age", "costRate"), 1e-9);
  }

  /** Both lives are a sum of two exponential stages, so the renewal function has a closed form. */
  @ParameterizedTest
  @ValueSource(strings = {"evident", "deferred", "hidden"})
  void costsFollowTheFailureSetting(String failure) {
    StudyDraft draft =
        new StudyDraft()
            .costs(PRICES)
            .component("law", "gamma-life", "shape=2 rate=1", "failure=" + failure)
            .component("part", "exponential", "rate=1", "failure=hidden")
            .system("pair", "parallel failure=" + failure, "", "part*2");
    for (String subject : List.of("law", "pair")) {
      draft
          .policy(subject + "-wait", "run-to-failure", subject, "")
          .policy(subject + "-age", "age-replacement", subject, "age=1")
          .policy(subject + "-block", "block-replacement", subject, "interval=1");
    }
    Studies run = draft.run();
    double e = Math.exp(-1);
    check(run, "law", failure, new Life(2, 2 * e, 2 - 3 * e, (1 + e * e) / 4));
    check(
        run,
        "pair",
        failure,
        new Life(1.5, 2 * e - e * e, 1.5 - 2 * e + e * e / 2, (4 + 2 * e * e * e) / 9));
  }

  /** An exponential life of mean 1 takes 1/(1 − exp(−T)) visits. */
  @ParameterizedTest
  @CsvSource({"hidden, 0.5, 0", "deferred, 0.5, 1", "hidden, 0.001, 0"})
  void testsFindFailuresWithoutALevel(String failure, double interval, int unpaid) {
    Studies run =
        new StudyDraft()
            .costs(PRICES)
            .component("unit", "exponential", "rate=1", "failure=" + failure)
            .policy("tests", "failure-finding", "unit", "interval=" + interval)
            .component("plain", "exponential", "rate=1")
            .policy("idle", "failure-finding", "plain", "")
            .run();
    double visits = -1 / Math.expm1(-interval);
    assertClose(
        (7 * (visits - unpaid) + 5 + 3 * (visits * interval - 1)) / (visits * interval),
        run.value("tests", "costRate"),
        1e-7);
    run.assertFails("idle", "evident");
  }

  /** The mean life, and three figures at age 1. */
  private record Life(double mean, double reliability, double uptime, double renewals) {}

  private static void check(Studies run, String subject, String failure, Life life) {
    boolean evident = failure.equals("evident");
    double replacement = life.reliability() + 5 * (1 - life.reliability());
    double withDowntime = replacement + 3 * (1 - life.uptime());
    assertClose(evident ? 5 / life.mean() : 3, run.value(subject + "-wait", "costRate"), 1e-9);
    assertClose(
        evident ? replacement / life.uptime() : withDowntime,
        run.value(subject + "-age", "costRate"),
        1e-9);
    assertClose(
        evident ? 1 + 5 * life.renewals() : withDowntime,
        run.value(subject + "-block", "costRate"),
        1e-6);
    assertClose(evident ? 1 : life.uptime(), run.value(subject + "-age", "availability"), 1e-9);
  }

  /**
   * A gamma law of shape 1 is exponential, but only simulation can join it to a repairable part.
   */
  @Test
  void aSimulatedSystemCostsWhatItsExactTwinDoes() {
    Studies run =
        new StudyDraft()
            .costs(PRICES)
            .component("pump", "repairable", "failureRate=1 repairRate=2")
            .component("known", "exponential", "rate=1")
            .component("disguised", "gamma-life", "shape=1 rate=1")
            .system("exact", "parallel", "", "pump known")
            .system("twin", "parallel", "", "pump disguised")
            .policy("computed", "age-replacement", "exact", "age=1")
            .element(
                "policy",
                "simulated",
                "kind=age-replacement subject=twin costs=costs",
                StudyDraft.parameters("age=1")
                    + "<simulator kind=\"monte-carlo\">"
                    + StudyDraft.parameters("precision=0.002")
                    + "</simulator>")
            .run();
    assertWithinNoise(run.value("exact", "meanLife"), run.quantity("twin", "meanLife"));
    assertWithinNoise(run.value("exact", "b10"), run.quantity("twin", "b10"));
    assertWithinNoise(run.value("computed", "costRate"), run.quantity("simulated", "costRate"));
  }
}
