package org.wearbench.policies.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.DecisionStudies.assertRecommends;
import static org.wearbench.testsupport.DecisionStudies.costs;
import static org.wearbench.testsupport.DecisionStudies.exponential;
import static org.wearbench.testsupport.DecisionStudies.parameters;
import static org.wearbench.testsupport.DecisionStudies.policy;
import static org.wearbench.testsupport.DecisionStudies.weibull;
import static org.wearbench.testsupport.Studies.assertClose;
import static org.wearbench.testsupport.Studies.assertWithinNoise;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.result.Message;
import org.wearbench.testsupport.DecisionStudies;
import org.wearbench.testsupport.Studies;

/** Finite horizons, discounting and constraints, against closed forms. */
class CriteriaTest {
  @Test
  void failuresOverAHorizonArePoisson() {
    Studies study =
        Studies.run(
            exponential(0.1, "evident")
                + costs("corrective", 100, "horizon", 50)
                + policy("p", "run-to-failure"));
    assertWithinNoise(500, study.quantity("p", "totalCost"));
    assertWithinNoise(10, study.quantity("p", "costRate"));
    assertWithinNoise(100 * Math.sqrt(5), study.quantity("p", "totalCostSd"));
    assertEquals(200, study.value("p", "totalCost5"), 1e-6);
    assertEquals(900, study.value("p", "totalCost95"), 1e-6);
    assertRecommends(study, "a mean total of", "over 50 h");
  }

  @Test
  void nothingIsChargedAtTheEndOfAHorizon() {
    Studies study =
        Studies.run(
            exponential(0.1, "hidden")
                + costs("preventive", 5, "corrective", 8, "downtime", 2, "horizon", 12)
                + policy("p", "block-replacement", parameters("interval", 4)));
    double failed = -Math.expm1(-0.4);
    assertWithinNoise(
        2 * (5 + 3 * failed) + 3 * 2 * (4 - 10 * failed), study.quantity("p", "totalCost"));
  }

  @Test
  void aUnitThatIsNeverVisitedIsDownUntilTheHorizon() {
    Studies study =
        Studies.run(
            exponential(0.1, "hidden")
                + costs("corrective", 8, "downtime", 2, "horizon", 30)
                + policy("p", "run-to-failure"));
    assertWithinNoise(2 * (30 + 10 * Math.expm1(-3)), study.quantity("p", "totalCost"));
  }

  /** A unit all but surely lasts 7 and fails before 14, so one replacement is best, half-way. */
  @Test
  void theBestPeriodDividesTheHorizon() {
    Studies study =
        Studies.run(
            weibull(20, 10, "evident")
                + costs("preventive", 10, "corrective", 1000, "horizon", 14)
                + policy("p", "block-replacement"));
    assertEquals(7, study.value("p", "interval"), 0.2);
    assertEquals(10 + 2000 * Math.pow(0.7, 20), study.value("p", "totalCost"), 0.3);
  }

  @Test
  void aHorizonThatEveryUnitOutlastsCostsNothing() {
    Studies study =
        Studies.run(
            weibull(30, 10, "evident")
                + costs("preventive", 10, "corrective", 100, "horizon", 2)
                + policy("p", "age-replacement"));
    assertEquals(0, study.value("p", "totalCost"));
    assertEquals(List.of(), study.ok("p").messages(Message.Severity.WARNING));
    assertRecommends(study, "run to failure");
  }

  @Test
  void discountedFailuresAreAnAnnuity() {
    String unit = exponential(0.1, "evident") + policy("p", "run-to-failure");
    assertWithinNoise(
        10 / 0.05,
        Studies.run(unit + costs("corrective", 100, "discountRate", 0.05))
            .quantity("p", "totalCost"));
    assertWithinNoise(
        10 * -Math.expm1(-1) / 0.05,
        Studies.run(unit + costs("corrective", 100, "discountRate", 0.05, "horizon", 20))
            .quantity("p", "totalCost"));
  }

  @Test
  void downtimeIsDiscountedAsItAccrues() {
    Studies study =
        Studies.run(
            exponential(0.1, "hidden")
                + costs("preventive", 5, "corrective", 8, "downtime", 2, "discountRate", 0.2)
                + policy("p", "block-replacement", parameters("interval", 4)));
    double down = -Math.expm1(-0.8) / 0.2 + Math.expm1(-1.2) / 0.3;
    double cycle = Math.exp(-0.8) * (5 - 3 * Math.expm1(-0.4)) + 2 * down;
    assertWithinNoise(cycle / -Math.expm1(-0.8), study.quantity("p", "totalCost"));
  }

  /** Fox (1966): the total is (c·∫e^(−rt)dF + p·e^(−rT)·R(T)) / (r·∫e^(−rt)R dt). */
  @Test
  void discountingMovesTheBestAge() {
    DoubleUnaryOperator total =
        age -> {
          UnivariateFunction kept = time -> Math.exp(-0.3 * time - Math.pow(time / 10, 3));
          double lost = 0.3 * new SimpsonIntegrator().integrate(100_000, kept, 0, age);
          return (100 * (1 - lost - kept.value(age)) + 10 * kept.value(age)) / lost;
        };
    double least =
        IntStream.range(200, 900)
            .mapToDouble(i -> total.applyAsDouble(i / 100.0))
            .min()
            .orElseThrow();
    Studies study =
        Studies.run(
            weibull(3, 10, "evident")
                + costs("preventive", 10, "corrective", 100, "discountRate", 0.3)
                + policy("p", "age-replacement"));
    assertClose(least, total.applyAsDouble(study.value("p", "age")), 0.005);
    assertWithinNoise(
        total.applyAsDouble(study.value("p", "age")), study.quantity("p", "totalCost"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 1e-4, 1e-9})
  void aCapOnFailuresSetsTheAgeAtItsQuantile(double chance) {
    Studies study =
        Studies.run(
            weibull(3, 10, "evident")
                + costs("preventive", 10, "corrective", 50, "maxFailureChance", chance)
                + policy("p", "age-replacement"));
    double age = 10 * Math.cbrt(-Math.log1p(-chance));
    assertClose(age, study.value("p", "age"), 1e-5);
    assertClose(
        (10 + 40 * chance) / DecisionStudies.weibullUptime(3, 10, age),
        study.value("p", "costRate"),
        1e-5);
  }

  @Test
  void aLeastAvailabilitySetsTheInterval() {
    Studies study =
        Studies.run(
            exponential(0.1, "hidden")
                + costs(
                    "preventive",
                    5,
                    "corrective",
                    5,
                    "downtime",
                    10,
                    "minAvailability",
                    -Math.expm1(-0.1) / 0.1)
                + policy("p", "block-replacement")
                + policy("simulated", "block-replacement", DecisionStudies.simulated()));
    assertClose(1, study.value("p", "interval"), 1e-5);
    // A simulated search keeps 3.5 standard errors of 2.5 % inside the limit: this allows as many.
    assertEquals(0.91, study.value("simulated", "interval"), 0.09);
  }

  @Test
  void simulationResolvesARareFailureOrSaysThatItCannot() {
    String unit =
        weibull(3, 10, "evident")
            + costs("preventive", 10, "corrective", 50, "maxFailureChance", 5e-4);
    Studies study = Studies.run(unit + policy("p", "age-replacement", DecisionStudies.simulated()));
    // The search keeps 3.5 standard errors of about 4 % inside the limit: this allows as many.
    assertEquals(0.86, Math.pow(study.value("p", "age") / 10, 3) / 5e-4, 0.14);
    Studies.run(
            unit
                + policy(
                    "p",
                    "age-replacement",
                    parameters("age", 0.9),
                    DecisionStudies.simulated("maxEvents", 1e4)))
        .assertSays("p", "cannot tell whether");
  }

  @Test
  void aSlackConstraintChangesNothing() {
    String rest = weibull(3, 10, "evident") + policy("p", "age-replacement");
    assertClose(
        Studies.run(rest + costs("preventive", 10, "corrective", 50)).value("p", "costRate"),
        Studies.run(rest + costs("preventive", 10, "corrective", 50, "maxFailureChance", 0.5))
            .value("p", "costRate"),
        1e-7);
  }

  @Test
  void twoSettingsFollowAConstraint() {
    String study =
        DecisionStudies.LASER
            + costs(
                "inspection",
                2,
                "preventive",
                500,
                "corrective",
                2000,
                "downtime",
                2,
                "maxFailureChance",
                1e-4);
    Studies best = Studies.run(study + policy("p", "periodic-inspection"));
    assertClose(1e-4, best.value("p", "failureChance"), 1e-3);
    for (double factor : new double[] {0.93, 1.07}) {
      Studies other =
          Studies.run(
              study
                  + policy(
                      "p",
                      "periodic-inspection",
                      parameters("interval", factor * best.value("p", "interval"))));
      assertTrue(other.value("p", "costRate") > best.value("p", "costRate"));
    }
  }

  @Test
  void aConstraintThatCannotBeMetSaysHowNearItCame() {
    Studies study =
        Studies.run(
            exponential(0.1, "hidden")
                + costs("preventive", 5, "downtime", 10, "minAvailability", 0.99)
                + policy("p", "block-replacement", "<parameter name=\"interval\" min=\"1\"/>"));
    study.assertSays("p", "at least 0.99", "cannot be met", "0.9516");
    assertRecommends(study, "No policy meets the constraints");
  }

  @Test
  void aCheaperPolicyThatBreaksAConstraintIsNotRecommended() {
    Studies study =
        Studies.run(
            weibull(3, 10, "evident")
                + costs("preventive", 10, "corrective", 12, "maxFailureChance", 0.1)
                + policy("idle", "run-to-failure")
                + policy("aged", "age-replacement"));
    assertTrue(study.value("idle", "costRate") < study.value("aged", "costRate"));
    assertRecommends(study, "the policy \"aged\"");
  }

  @ParameterizedTest
  @CsvSource({
    "horizon,0",
    "horizon,-5",
    "discountRate,-0.1",
    "minAvailability,1",
    "minAvailability,99",
    "maxFailureChance,0"
  })
  void aCriterionOutsideItsDomainIsNamed(String name, String value) {
    Studies.run(exponential(0.1, "evident") + costs("corrective", 1, name, value))
        .assertFails("site", name);
  }

  @Test
  void theDeterministicSimulatorRefusesAHorizon() {
    Studies.run(
            exponential(0.1, "evident")
                + costs("corrective", 1, "horizon", 5)
                + policy("p", "run-to-failure", "<simulator kind=\"deterministic\"/>"))
        .assertFails("p", "horizon");
  }

  @Test
  void anAstronomicalHorizonEndsAtTheCap() {
    Studies.run(
            exponential(0.1, "evident")
                + costs("corrective", 1, "horizon", 1e15)
                + policy("p", "run-to-failure", DecisionStudies.simulated("maxEvents", 1e6)))
        .assertFails("p", "shorten the horizon", "maxEvents");
  }
}
