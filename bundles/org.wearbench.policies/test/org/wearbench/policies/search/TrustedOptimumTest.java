package org.wearbench.policies.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.DecisionStudies.costs;
import static org.wearbench.testsupport.DecisionStudies.parameters;
import static org.wearbench.testsupport.DecisionStudies.policy;
import static org.wearbench.testsupport.DecisionStudies.process;
import static org.wearbench.testsupport.DecisionStudies.simulated;
import static org.wearbench.testsupport.DecisionStudies.weibull;
import static org.wearbench.testsupport.Studies.assertClose;

import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.policy.Constraint;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.result.Message;
import org.wearbench.numerics.Approximation;
import org.wearbench.testsupport.Studies;

/** Optima beside cliffs, at edges, and where a simulation sees few failures. */
class TrustedOptimumTest {
  private static final String UNIT =
      "<component id='unit' process='wear' threshold='10' failure='hidden'/>";

  /**
   * The best plan replaces at the first inspection, just before the life ends. Its cost is the
   * least of (52 + 150 F(T) + 25 ∫F)/T, by SciPy, with F inverse Gaussian.
   */
  @ParameterizedTest
  @CsvSource({
    "0.03,false,5.3704431",
    "0.03,true,5.3704431",
    "0.005,false,5.2320771",
    "0.005,true,5.2320771"
  })
  void regularWearIsReplacedJustBeforeItsCliff(double sigma, boolean simulated, double least) {
    Studies study =
        Studies.run(
            process("wiener", "drift", 1, "sigma", sigma)
                + UNIT
                + costs("inspection", 2, "preventive", 50, "corrective", 200, "downtime", 25)
                + policy("p", "periodic-inspection", simulated ? simulated() : ""));
    assertClose(least, study.value("p", "costRate"), simulated ? 0.01 : 1e-5);
  }

  /** With dear failures, these two ended in the valley of two inspections. */
  @Test
  void dearFailuresDoNotHideTheFirstValley() {
    assertEquals(0, RandomProblem.of(67).excessOverGrid(60, 3), 1e-5);
    assertEquals(0, RandomProblem.of(12).lossUnderNoise(), 0.01);
  }

  @ParameterizedTest
  @ValueSource(doubles = {20, 3, 1, 0.3})
  void freeTestsHaveNoBestInterval(double shape) {
    Studies study =
        Studies.run(
            weibull(shape, 15, "hidden")
                + costs("corrective", 200, "downtime", 25)
                + policy("p", "failure-finding"));
    List<String> warnings = study.ok("p").messages(Message.Severity.WARNING);
    assertEquals(1, warnings.size(), warnings::toString);
    study.assertSays("p", "no best interval", "edge of its range");
    assertClose(200 / (15 * Gamma.gamma(1 + 1 / shape)), study.value("p", "costRate"), 0.01);
  }

  /** Replacing at 0.25 costs 5.25, but one failure among the few cycles outweighs the downtime. */
  @Test
  void aSearchThatSawFewFailuresDoesNotTrustGivingUp() {
    Studies.run(
            weibull(3, 100, "hidden")
                + costs("preventive", 1, "corrective", 2e7, "downtime", 6)
                + policy("p", "age-replacement", simulated("maxEvents", 1e4)))
        .assertSays("p", "The search saw only a handful of failures");
  }

  /** The true chance is 1e-6, so the 4,096 cycles or so that are simulated show no failure. */
  @Test
  void noFailureSeenDoesNotProveATightLimit() {
    Studies study =
        Studies.run(
            weibull(3, 100, "evident")
                + costs("preventive", 1, "corrective", 1e4, "maxFailureChance", 1e-5)
                + policy(
                    "p", "age-replacement", parameters("age", 1), simulated("maxEvents", 1e4)));
    study.assertSays(
        "p",
        "cannot tell whether",
        "upper 95 % confidence bound",
        "no rank",
        "handful of failures");
  }

  /** The search's margin leaves about one chance in a thousand that the bound misses the limit. */
  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.001})
  void aSimulatedSearchKeepsInsideItsLimit(double limit) {
    Studies study =
        Studies.run(
            weibull(3, 100, "evident")
                + costs("preventive", 1, "corrective", 2, "maxFailureChance", limit)
                + policy("p", "age-replacement", simulated()));
    double chance = -Math.expm1(-Math.pow(study.value("p", "age") / 100, 3));
    assertTrue(chance < limit && chance > 0.6 * limit, "chance " + chance);
    study.assertSays("p", "upper 95 % confidence bound");
    assertEquals(List.of(), study.ok("p").messages(Message.Severity.WARNING));
  }

  /** The exact bounds are half the 95 % quantile of χ² with 2k + 2 degrees of freedom. */
  @ParameterizedTest
  @CsvSource({"0,2.996,0.1", "1,4.744,0.02", "5,10.513,0.02", "50,63.287,0.02"})
  void theBoundIsNearlyPoissons(int seen, double exact, double tolerance) {
    double cycles = 1e6;
    Approximation share = Approximation.sampled(seen / cycles, Math.sqrt(seen + 1) / cycles);
    Constraint constraint = new Constraint("chance", false, 0.1, any -> share);
    assertClose(exact / cycles, constraint.bound(Evaluation.endless()), tolerance);
  }
}
