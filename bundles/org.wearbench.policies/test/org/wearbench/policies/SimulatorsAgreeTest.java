package org.wearbench.policies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.HuynhStudies.policy;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;
import org.wearbench.testsupport.HuynhStudies;
import org.wearbench.testsupport.Studies;

/**
 * The methods against one another. Each comparison with a simulation wrongly fails 6 times in
 * 100,000 seeds.
 */
class SimulatorsAgreeTest {
  private static final String CALM = HuynhStudies.CHAPTER_4.replaceAll("<shocks.*</shocks>", "");

  private static final Map<String, List<Object>> FIRST_FOUR =
      Map.of(
          "run-to-failure",
          List.of(),
          "block-replacement",
          List.of("interval", 22),
          "age-replacement",
          List.of("age", 22),
          "periodic-inspection",
          List.of("interval", 4, "limit", 18));

  private static Stream<DynamicTest> pairs(String unit) {
    return FIRST_FOUR.entrySet().stream()
        .flatMap(
            entry ->
                RandomUnit.FAILURES.stream()
                    .map(
                        failure ->
                            DynamicTest.dynamicTest(
                                entry.getKey() + ", " + failure,
                                () ->
                                    assertAgree(
                                        unit.formatted(failure),
                                        entry.getKey(),
                                        entry.getValue().toArray()))));
  }

  static void assertAgree(String unit, String kind, Object... settings) {
    Evaluation exact =
        HuynhStudies.solve(unit + policy("plan", kind, "deterministic", settings), "plan")
            .evaluation();
    Evaluation simulated =
        HuynhStudies.solve(unit + policy("plan", kind, "monte-carlo", settings), "plan")
            .evaluation();
    assertFalse(exact.costRate().simulated());
    assertTrue(
        exact.costRate().error() <= 1e-4 * exact.costRate().value(), exact.costRate()::toString);
    assertNear(exact.costRate(), simulated.costRate());
    assertNear(exact.cycleLength(), simulated.cycleLength());
  }

  /**
   * Requires two numbers to be within their bounds, or four of their standard errors, and rounding.
   */
  static void assertNear(Approximation one, Approximation other) {
    double allowed =
        Stream.of(one, other)
            .mapToDouble(
                each -> (each.simulated() ? 4 : 1) * each.error() + 1e-12 * Math.abs(each.value()))
            .sum();
    assertEquals(
        one.value(),
        other.value(),
        Double.isFinite(allowed) ? allowed : 0,
        () -> one + " against " + other);
  }

  static Stream<DynamicTest> units(
      int count, double sharpest, BiConsumer<RandomUnit, RandomStream> check) {
    return IntStream.range(0, count)
        .mapToObj(
            seed -> {
              RandomStream random = new RandomStream(seed);
              RandomUnit unit = RandomUnit.draw(random, sharpest);
              return DynamicTest.dynamicTest(unit.toString(), () -> check.accept(unit, random));
            });
  }

  private static Approximation rate(RandomUnit unit, String kind, Object... settings) {
    return HuynhStudies.solve(unit.text() + policy("plan", kind, "deterministic", settings), "plan")
        .evaluation()
        .costRate();
  }

  @TestFactory
  Stream<DynamicTest> twelvePairs() {
    return pairs(CALM);
  }

  @TestFactory
  Stream<DynamicTest> twelvePairsWithShocks() {
    return pairs(HuynhStudies.CHAPTER_4);
  }

  @ParameterizedTest
  @CsvSource({
    "deferred, deterministic",
    "deferred, monte-carlo",
    "hidden, deterministic",
    "hidden, monte-carlo"
  })
  void aUnitThatIsNeverVisitedCostsItsDowntime(String failure, String simulator) {
    Studies study =
        Studies.run(CALM.formatted(failure) + policy("plan", "run-to-failure", simulator));
    assertEquals(25, study.value("plan", "costRate"));
    study.assertSays("plan", "never renewed");
  }

  static void againstSimulation(RandomUnit unit, RandomStream random) {
    double interval = unit.life() * RandomUnit.between(random, 0.05, 1);
    double age = unit.life() * RandomUnit.between(random, 0.5, 2);
    double level = unit.level(random.uniform());
    String evident = unit.withFailure("evident").text();
    switch (random.nextInt(4)) {
      case 0 ->
          assertAgree(unit.text(), "periodic-inspection", "interval", interval, "limit", level);
      case 1 -> assertAgree(unit.text(), "block-replacement", "interval", age);
      case 2 -> assertAgree(evident, "repair-by-age", "repairAge", interval, "age", age);
      default -> assertAgree(evident, "repair-by-level", "repairLimit", level, "age", age);
    }
  }

  @TestFactory
  Stream<DynamicTest> unusualUnits() {
    return units(12, 300, SimulatorsAgreeTest::againstSimulation);
  }

  /**
   * Shocks that ignore wear have a closed life law, and shocks that hardly ever come change
   * nothing. Either takes a grid of levels to where a quadrature can check it.
   */
  static void againstQuadrature(RandomUnit unit, RandomStream random) {
    RandomUnit even = unit.withShocks(unit.low(), unit.low(), unit.slope()).withFailure("evident");
    double age = unit.life() * RandomUnit.between(random, 0.2, 2);
    assertNear(
        rate(even, "age-replacement", "age", age),
        rate(even, "repair-by-age", "repairAge", 0, "age", age));
    Object[] settings = {
      "interval",
      unit.life() * RandomUnit.between(random, 0.02, 1.5),
      "limit",
      unit.level(random.uniform())
    };
    assertNear(
        rate(unit.withShocks(0, 0, 0), "periodic-inspection", settings),
        rate(unit.withShocks(0, 1e-13, 0), "periodic-inspection", settings));
  }

  @TestFactory
  Stream<DynamicTest> errorBoundsHold() {
    return units(20, 600, SimulatorsAgreeTest::againstQuadrature);
  }

  /** One unit in a million passes its first inspection, which a simulation does not see. */
  @Test
  void cyclesThatAllCameOutAlikeStillHaveAnError() {
    assertAgree(
        HuynhStudies.process("gamma", "shape", 100, "rate", 100)
            + HuynhStudies.component("threshold=\"3\" failure=\"hidden\"", "")
            + "<costs id=\"site\" inspection=\"1\" preventive=\"5\" corrective=\"6\"/>",
        "periodic-inspection",
        "interval",
        1,
        "limit",
        0.6);
  }

  /** The value is SciPy's quadrature of the sums over inspections. */
  @Test
  void countsTheWaitWhereFailureIsSureAtEveryLevel() {
    String study =
        HuynhStudies.process(
                "gamma", "shape", 89.1107940941239, "rate", 22.722063037249285, "exponent", 2.1)
            + HuynhStudies.component("threshold=\"0.349\" failure=\"hidden\"", "")
            + "<costs id=\"site\" downtime=\"1\"/>"
            + policy(
                "plan",
                "periodic-inspection",
                "deterministic",
                "interval",
                0.37604,
                "limit",
                0.338181);
    Studies.assertClose(
        0.1021054883, HuynhStudies.solve(study, "plan").evaluation().tally().downtime(), 1e-6);
  }
}
