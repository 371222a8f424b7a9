package org.wearbench.policies.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wearbench.testsupport.DecisionStudies.assertRecommends;
import static org.wearbench.testsupport.DecisionStudies.costs;
import static org.wearbench.testsupport.DecisionStudies.parameters;
import static org.wearbench.testsupport.DecisionStudies.policy;
import static org.wearbench.testsupport.DecisionStudies.weibull;
import static org.wearbench.testsupport.Studies.assertClose;

import java.util.List;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.result.Message;
import org.wearbench.testsupport.DecisionStudies;
import org.wearbench.testsupport.Studies;

/** The search for the best settings. */
class OptimiserTest {
  @Test
  void theLaserIsInspectedWhenThatIsCheap() {
    Studies study =
        Studies.run(
            DecisionStudies.LASER
                + DecisionStudies.laserCosts(2)
                + policy("block", "block-replacement")
                + policy("inspect", "periodic-inspection"));
    assertClose(0.1297107, study.value("block", "costRate"), 1e-6);
    assertClose(0.1183285, study.value("inspect", "costRate"), 2e-6);
    assertEquals(338, study.value("inspect", "interval"), 1);
    assertEquals(8.81, study.value("inspect", "limit"), 0.005);
    assertRecommends(study, "the policy \"inspect\"", "8.8 % less than \"block\"");
  }

  /** There are local minima at 2033 h, 1394 h and 890 h. */
  @Test
  void dearInspectionsOfTheLaserDoNotPay() {
    Studies study =
        Studies.run(
            DecisionStudies.LASER
                + DecisionStudies.laserCosts(20)
                + policy("p", "periodic-inspection"));
    assertClose(0.1347096, study.value("p", "costRate"), 2e-6);
    assertEquals(4004, study.value("p", "interval"), 2);
    study.assertSays("p", "inspecting does not pay", "another local minimum");
    assertRecommends(study, "inspecting does not pay", "4,004 h");
  }

  @Test
  void theVerdictOfALoserIsNoRecommendation() {
    Studies study =
        Studies.run(
            DecisionStudies.LASER
                + DecisionStudies.laserCosts(20)
                + policy("p", "periodic-inspection")
                + policy("block", "block-replacement"));
    assertEquals(1, study.all().recommendation().size());
    assertRecommends(study, "the policy \"block\"");
  }

  @ParameterizedTest
  @CsvSource({
    "age-replacement,age,0.7,false",
    "age-replacement,age,1,false",
    "age-replacement,age,1,true",
    "block-replacement,interval,1,false",
    "block-replacement,interval,0.7,true"
  })
  void aUnitThatDoesNotAgeRunsToFailure(
      String kind, String variable, double shape, boolean simulated) {
    Studies study =
        Studies.run(
            weibull(shape, 10, "evident")
                + costs("preventive", 10, "corrective", 50)
                + policy("p", kind, simulated ? DecisionStudies.simulated() : ""));
    assertEquals(Double.POSITIVE_INFINITY, study.value("p", variable));
    assertRecommends(study, "does not pay", "run to failure");
  }

  /**
   * The best age solves h(T)·∫R − F(T) = p/(c − p), and the cost is then (c − p)·h(T) (Barlow and
   * Proschan 1965).
   */
  @ParameterizedTest
  @CsvSource({"2,1e-9,1e8", "2,1e9,3", "1.2,1,10", "40,1e4,1.5", "3,1,1e14"})
  void theRangeComesFromTheModel(double shape, double scale, double corrective) {
    double age =
        scale
            * Math.exp(
                new BisectionSolver(1e-12)
                    .solve(
                        1000,
                        log -> {
                          double x = Math.exp(log);
                          return shape
                                          * Math.pow(x, shape - 1)
                                          * DecisionStudies.weibullUptime(shape, 1, x)
                                      + Math.expm1(-Math.pow(x, shape))
                                  < 1 / (corrective - 1)
                              ? -1
                              : 1;
                        },
                        -20,
                        3));
    Studies study =
        Studies.run(
            weibull(shape, scale, "evident")
                + costs("preventive", 1, "corrective", corrective)
                + policy("p", "age-replacement"));
    assertClose(
        (corrective - 1) * shape / scale * Math.pow(age / scale, shape - 1),
        study.value("p", "costRate"),
        1e-6);
    assertClose(age, study.value("p", "age"), 2e-3);
  }

  @Test
  void aBoundThatHoldsTheOptimumIsNamed() {
    Studies study =
        Studies.run(
            weibull(3, 10, "evident")
                + costs("preventive", 10, "corrective", 50)
                + policy("p", "age-replacement", "<parameter name=\"age\" max=\"2\"/>"));
    assertEquals(2, study.value("p", "age"));
    study.assertSays("p", "edge of the search", "max of 2 h");
  }

  @Test
  void aCostThatFallsForEverIsReported() {
    Studies study =
        Studies.run(
            weibull(3, 10, "evident") + costs("corrective", 50) + policy("p", "age-replacement"));
    study.assertSays("p", "There may be no best age", "every action has its price");
  }

  @Test
  void neverReplacingWithoutARateCastsNoDoubtOnAFiniteOptimum() {
    Studies study =
        Studies.run(
            DecisionStudies.process("virtual-age", "shape", 2, "scale", 10, "repair", "minimal")
                + DecisionStudies.component("evident")
                + costs("preventive", 40, "repair", 10)
                + policy("p", "age-replacement"));
    assertClose(4, study.value("p", "costRate"), 1e-6);
    assertEquals(List.of(), study.ok("p").messages(Message.Severity.WARNING));
  }

  @ParameterizedTest
  @ValueSource(strings = {"age-replacement", "block-replacement", "periodic-inspection"})
  void anInfiniteMeanLifeHasNoBestSettings(String kind) {
    Studies study =
        Studies.run(
            DecisionStudies.process("wiener", "drift", 0, "sigma", 1)
                + "<component id=\"unit\" process=\"wear\" threshold=\"3\"/>"
                + costs("inspection", 1, "preventive", 5, "corrective", 10)
                + policy("p", kind));
    study.assertSays("p", "There is no best", "finite horizon");
    assertRecommends(study, "No policy has a long-run cost rate");
  }

  @Test
  void boundsThatLeaveNoRoomAreRefused() {
    Studies.run(
            DecisionStudies.LASER
                + DecisionStudies.laserCosts(2)
                + policy("p", "periodic-inspection", "<parameter name=\"limit\" min=\"11\"/>"))
        .assertFails("p", "limit");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void noPointOfAGridIsCheaper(int seed) {
    assertEquals(0, RandomProblem.of(seed).excessOverGrid(40, 16), 1e-5);
  }

  @Test
  void underNoiseTheChoiceIsWithinTheNoiseOfTheBest() {
    String unit = DecisionStudies.SHOCKED + DecisionStudies.SHOCKED_COSTS;
    Studies noisy =
        Studies.run(unit + policy("p", "periodic-inspection", DecisionStudies.simulated()));
    assertClose(4.5395, noisy.value("p", "confirmationCostRate"), 0.005);
    noisy.assertSays("p", "fresh histories", "are tied", "The two methods agree");
    Studies given =
        Studies.run(
            unit
                + policy(
                    "p",
                    "periodic-inspection",
                    parameters(
                        "interval",
                        noisy.value("p", "interval"),
                        "limit",
                        noisy.value("p", "limit")),
                    DecisionStudies.simulated()));
    assertEquals(given.value("p", "costRate"), noisy.value("p", "costRate"));
  }
}
