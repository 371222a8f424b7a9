package org.wearbench.policies.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.DecisionStudies.costs;
import static org.wearbench.testsupport.DecisionStudies.parameters;
import static org.wearbench.testsupport.DecisionStudies.policy;
import static org.wearbench.testsupport.DecisionStudies.process;
import static org.wearbench.testsupport.Studies.assertClose;

import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Normal;
import org.wearbench.testsupport.Studies;

/** The deterministic cost of inspection where each unit has a speed of its own. */
class UnitsDifferTest {
  private static final String PRICES =
      costs("inspection", 2, "preventive", 50, "corrective", 5000, "downtime", 25);

  private static String plan(
      String process, String failure, double interval, double limit, String inside) {
    return process
        + "<component id='unit' process='wear' threshold='10' failure='"
        + failure
        + "'/>"
        + PRICES
        + policy(
            "p", "periodic-inspection", parameters("interval", interval, "limit", limit), inside);
  }

  private static Evaluation cost(String process, double interval, double limit) {
    Evaluation cost =
        Studies.view(plan(process, "hidden", interval, limit, "<simulator kind='deterministic'/>"))
            .model("p", Solution.class)
            .evaluation();
    assertTrue(cost.costRate().error() < 1e-4 * cost.costRate().value());
    return cost;
  }

  /** Compares with the trapezoid rule over the normal score of a unit's own parameter. */
  private static void assertIsAverage(
      String mixed, DoubleFunction<String> atScore, double step, double interval, double limit) {
    double length = 0;
    double failure = 0;
    double paid = 0;
    for (double z = -6; z <= 6; z += step) {
      Evaluation own =
          Studies.view(plan(atScore.apply(z), "hidden", interval, limit, ""))
              .model("p", Solution.class)
              .evaluation();
      double weight = step * Normal.density(z);
      length += weight * own.tally().length();
      failure += weight * own.tally().correctives();
      paid += weight * own.tally().length() * own.costRate().value();
    }
    Evaluation cost = cost(mixed, interval, limit);
    assertClose(length, cost.cycleLength().value(), 2e-5);
    assertClose(paid / length, cost.costRate().value(), 2e-5);
    assertClose(failure, cost.failureChance().value(), 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"1,4.5,1", "3,8,1", "0.3,10,1", "2,0,1", "1.5,6,1.3"})
  void aRandomRate(double interval, double limit, double exponent) {
    GammaDistribution rates = new GammaDistribution(20, 1.0 / 6, 1e-12);
    assertIsAverage(
        process(
            "gamma-random-rate", "shape", 2, "rateShape", 20, "rateRate", 6, "exponent", exponent),
        z ->
            process(
                "gamma",
                "shape",
                2,
                "rate",
                rates.inverseCumulativeProbability(Normal.cdf(z)),
                "exponent",
                exponent),
        0.5,
        interval,
        limit);
  }

  /** One in 740 of the normal law is below 0, and no unit has such a slowness. */
  @Test
  void aRandomSlowness() {
    DoubleFunction<String> atScore =
        z -> {
          double slowness = 1.5 - 0.5 * Normal.quantile(Normal.cdf(z) * Normal.cdf(3));
          return process(
              "inverse-gaussian", "mean", 1 / slowness, "shape", 2 * slowness * slowness);
        };
    assertIsAverage(
        process(
            "inverse-gaussian-random-drift",
            "inverseMeanMean",
            1.5,
            "inverseMeanSd",
            0.5,
            "precision",
            2),
        atScore,
        0.25,
        2,
        7);
  }

  /** The reference is the Galerkin chain, which shares no code with the method under test. */
  @Test
  void aRandomDrift() {
    assertIsAverage(
        process("wiener-random-drift", "driftMean", 1, "driftSd", 0.1, "sigma", 0.6),
        z -> process("wiener", "drift", 1 + 0.1 * z, "sigma", 0.6),
        1,
        1,
        7.5);
  }

  /** Every failure is found at the next inspection, so the life law alone gives the cycle. */
  @ParameterizedTest
  @CsvSource({"0,0.03,3.35", "0,0.05,0.1", "0.1,0.02,0.7", "0.1,1,0.5"})
  void aLimitAtTheThreshold(double driftSd, double sigma, double interval) {
    String wear =
        driftSd == 0
            ? process("wiener", "drift", 1, "sigma", sigma)
            : process("wiener-random-drift", "driftMean", 1, "driftSd", driftSd, "sigma", sigma);
    LifeLaw life =
        Studies.view(plan(wear, "hidden", interval, 10, "")).model("unit", Subject.class).life();
    double visits = IntStream.range(0, 2000).mapToDouble(k -> life.reliability(k * interval)).sum();
    Evaluation cost = cost(wear, interval, 10);
    assertClose(visits, cost.inspections().value(), 1e-5);
    assertClose(1, cost.failureChance().value(), 1e-5);
    assertEquals(
        visits * interval - life.meanUpTo(2000 * interval).value(), cost.tally().downtime(), 1e-4);
  }

  /** The product's own check, whose false alarms come 6 times in 100,000. */
  @ParameterizedTest
  @ValueSource(strings = {"evident", "deferred"})
  void simulationAgrees(String failure) {
    Studies.run(
            plan(
                process("gamma-random-rate", "shape", 2, "rateShape", 8, "rateRate", 3),
                failure,
                3,
                8,
                ""))
        .assertSays("p", "Simulator: deterministic", "The two methods agree");
  }

  @Test
  void unitsThatNeverFailAreMentioned() {
    Studies.run(
            plan(
                process("wiener-random-drift", "driftMean", 1, "driftSd", 0.2, "sigma", 0.3),
                "hidden",
                2,
                8,
                ""))
        .assertSays("p", "never fail", "Simulator: deterministic", "The two methods agree");
  }

  /**
   * A count of the failures in as many cycles would have several times the error. False alarms come
   * 6 times in 100,000.
   */
  @Test
  void aSimulatedConstraintRestsOnTheChancesOfFailure() {
    String wear = process("gamma-random-rate", "shape", 2, "rateShape", 20, "rateRate", 6);
    double chance = cost(wear, 1.5, 5.5).failureChance().value();
    String capped =
        plan(wear, "hidden", 1.5, 5.5, "<simulator kind='monte-carlo'/>")
            .replace("<costs ", "<costs maxFailureChance='0.01' ");
    Evaluation simulated = Studies.view(capped).model("p", Solution.class).evaluation();
    Approximation found = simulated.failureChance();
    assertEquals(chance, found.value(), 4 * found.error());
    assertTrue(found.error() < 0.04 * chance, found::toString);
  }

  private static String shocked(String study, double level, double low, double high) {
    return study.replaceFirst(
        "(failure='\\w+')/>",
        "$1><shocks kind='two-level'>"
            + parameters("level", level, "low", low, "high", high)
            + "</shocks></component>");
  }

  /** The grid of speeds is held against the averaged law, with which it shares no code. */
  @Test
  void shocksThatNeverComeChangeNothing() {
    String wear = process("gamma-random-rate", "shape", 2, "rateShape", 20, "rateRate", 6);
    Evaluation calm = cost(wear, 1.5, 5);
    Evaluation faint =
        Studies.view(
                shocked(
                    plan(wear, "hidden", 1.5, 5, "<simulator kind='deterministic'/>"),
                    6,
                    1e-12,
                    1e-11))
            .model("p", Solution.class)
            .evaluation();
    assertEquals(calm.costRate().value(), faint.costRate().value(), faint.costRate().error());
    assertClose(calm.costRate().value(), faint.costRate().value(), 1e-4);
    assertClose(calm.failureChance().value(), faint.failureChance().value(), 1e-2);
  }

  /**
   * From SciPy: with the limit under the switching level, a cycle's sums are integrals over the
   * rate, the level at an inspection and the time of the switch.
   */
  @Test
  void shocksAndARandomRate() {
    String wear = process("gamma-random-rate", "shape", 2, "rateShape", 20, "rateRate", 6);
    Evaluation cost =
        Studies.view(shocked(plan(wear, "hidden", 3, 5, ""), 6, 0.002, 0.02))
            .model("p", Solution.class)
            .evaluation();
    assertClose(20.368866, cost.costRate().value(), 1e-4);
  }

  @Test
  void veryRegularWearWithShocksIsLeftToSimulation() {
    String wear = process("gamma-random-rate", "shape", 30, "rateShape", 8, "rateRate", 0.16);
    Studies.run(
            shocked(plan(wear, "hidden", 2, 8, "<simulator kind='deterministic'/>"), 6, 0.01, 0.1))
        .assertFails("p", "differ too much");
  }
}
