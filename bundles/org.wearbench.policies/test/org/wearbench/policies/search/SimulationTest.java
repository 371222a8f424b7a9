package org.wearbench.policies.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.DecisionStudies.costs;
import static org.wearbench.testsupport.DecisionStudies.parameters;
import static org.wearbench.testsupport.DecisionStudies.policy;
import static org.wearbench.testsupport.DecisionStudies.simulated;
import static org.wearbench.testsupport.Studies.assertClose;
import static org.wearbench.testsupport.Studies.assertWithinNoise;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wearbench.core.Monitor;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.result.Quantity;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.StudySpec;
import org.wearbench.numerics.Approximation;
import org.wearbench.testsupport.DecisionStudies;
import org.wearbench.testsupport.Studies;

/** The Monte Carlo simulator. */
class SimulationTest {
  private static final String UNIT = DecisionStudies.SHOCKED + DecisionStudies.SHOCKED_COSTS;
  private static final String SETTINGS = parameters("interval", 2.5, "limit", 19);

  private static Run run(long seed, int threads) {
    return new Run(seed, threads, Catalogues.installed(), Monitor.SILENT);
  }

  private static Solution solution(String simulator) {
    return Studies.view(UNIT + policy("p", "periodic-inspection", SETTINGS, simulator))
        .model("p", Solution.class);
  }

  @Test
  void theNumberOfThreadsChangesNothing() {
    StudySpec study =
        Studies.spec(UNIT + policy("p", "periodic-inspection", simulated("precision", 0.02)));
    List<List<Quantity>> answers =
        IntStream.of(1, 3)
            .mapToObj(
                threads ->
                    new Engine(Catalogues.installed())
                        .run(study, List.of(), threads, Monitor.SILENT)
                        .element("p")
                        .orElseThrow()
                        .result()
                        .values())
            .toList();
    assertFalse(answers.get(0).isEmpty());
    assertEquals(answers.get(0), answers.get(1));
  }

  /**
   * For honest errors the mean square of 200 scores is within 0.4 of 1 for all but 1 in 5,000 sets
   * of seeds.
   */
  @Test
  void theStandardErrorIsHonest() {
    double truth = solution("").evaluation().costRate().value();
    Solution solution = solution(simulated("precision", 0.02));
    double[] scores =
        IntStream.range(0, 200)
            .mapToObj(
                seed ->
                    solution
                        .search()
                        .evaluator()
                        .evaluate(solution.decision(), Evaluator.Effort.REPORT, run(seed, 1))
                        .costRate())
            .mapToDouble(rate -> (rate.value() - truth) / rate.error())
            .toArray();
    assertEquals(0, Arrays.stream(scores).average().orElseThrow(), 4 / Math.sqrt(scores.length));
    assertEquals(1, Arrays.stream(scores).map(score -> score * score).average().orElseThrow(), 0.4);
  }

  @Test
  void itReachesThePrecisionAskedFor() {
    Approximation rate = solution(simulated("precision", 0.001)).evaluation().costRate();
    assertEquals(0.0009, rate.error() / rate.value(), 0.0001);
  }

  @Test
  void aRuleFaresInASharedPassAsItDoesAlone() {
    Solution solution = solution(simulated());
    Evaluator evaluator = solution.search().evaluator();
    List<Values> decisions =
        IntStream.range(0, 12)
            .mapToObj(i -> solution.decision().with("limit", 2.5 * i).with("interval", 2.0 + i % 2))
            .toList();
    List<Evaluation> together =
        evaluator.evaluateAll(decisions, Evaluator.Effort.SCREEN, run(1, 2));
    for (int i = 0; i < decisions.size(); i++) {
      assertEquals(
          evaluator.evaluate(decisions.get(i), Evaluator.Effort.SCREEN, run(1, 1)).tally(),
          together.get(i).tally());
    }
  }

  @Test
  void theCapOnWorkIsStated() {
    Studies study =
        Studies.run(
            UNIT
                + policy(
                    "p",
                    "periodic-inspection",
                    SETTINGS,
                    simulated("precision", 1e-6, "maxEvents", 1e5)));
    study.assertSays("p", "stopped at its cap of 100,000 events");
    assertWithinNoise(study.value("p", "confirmationCostRate"), study.quantity("p", "costRate"));
  }

  @Test
  void astronomicallyManyVisitsEndAtTheCap() {
    Studies.run(
            UNIT
                + policy(
                    "p",
                    "periodic-inspection",
                    parameters("interval", 1e-12, "limit", 19),
                    simulated("maxEvents", 1e6)))
        .assertFails("p", "too many to simulate", "maxEvents");
  }

  @Test
  void anInfiniteMeanCycleHasNoRateAndNoRank() {
    Studies study =
        Studies.run(
            DecisionStudies.process("wiener", "drift", 0, "sigma", 1)
                + "<component id=\"unit\" process=\"wear\" threshold=\"3\"/>"
                + costs("corrective", 10)
                + policy("p", "run-to-failure", simulated()));
    study.assertSays("p", "no long-run cost rate", "finite horizon");
    assertTrue(study.ok("p").value("costRate").isEmpty());
    DecisionStudies.assertRecommends(study, "No policy has a long-run cost rate");
  }

  /** One cycle in a million fails, and that doubles the cost. A few thousand cycles see none. */
  @Test
  void aFailureTooRareToBeSeenIsInTheError() {
    Studies study =
        Studies.run(
            DecisionStudies.exponential(1e-6, "evident")
                + costs("preventive", 1, "corrective", 1e6)
                + policy(
                    "p", "age-replacement", parameters("age", 1), simulated("maxEvents", 1e5)));
    Quantity cost = study.quantity("p", "costRate");
    double error = cost.standardError().orElseThrow();
    assertEquals(2, cost.value(), 4 * error);
    // Each failure that is seen adds about 10 to the estimate, so the error is a few of those.
    assertTrue(error < 40, cost::toString);
    study.assertSays("p", "short of the precision");
  }

  @Test
  void unitsOfTimeAndMoneyChangeNothing() {
    DoubleFunction<Studies> inUnits =
        factor ->
            Studies.run(
                DecisionStudies.weibull(2.5, 10 * factor, "hidden")
                    + costs(
                        "preventive",
                        10 / factor,
                        "corrective",
                        30 / factor,
                        "downtime",
                        5 / factor / factor)
                    + policy("p", "block-replacement", simulated()));
    Studies plain = inUnits.apply(1);
    Studies scaled = inUnits.apply(1e6);
    assertClose(plain.value("p", "interval"), scaled.value("p", "interval") / 1e6, 1e-6);
    assertClose(plain.value("p", "costRate"), scaled.value("p", "costRate") * 1e12, 1e-6);
  }
}
