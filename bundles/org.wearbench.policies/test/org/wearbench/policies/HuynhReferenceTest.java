package org.wearbench.policies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.result.Quantity;
import org.wearbench.testsupport.HuynhStudies;
import org.wearbench.testsupport.Studies;

/**
 * Every case of the reference for shocks and direct monitoring. Simulations wrongly fail 6 times in
 * 100,000 each.
 */
class HuynhReferenceTest {
  private static final double TOLERANCE = 1e-4;

  /** The reference is itself accurate only to this. */
  private static final double REFERENCE_ERROR = 1e-6;

  /**
   * For one figure the reference stops on the edge A = L, at 4.5057719. SciPy's quadrature of the
   * exact formulas gives this at A = 29.818, T = 26.892.
   */
  private static final double JUST_INSIDE_THE_THRESHOLD = 4.5049593;

  private static Stream<DynamicTest> cases(Predicate<String> quantity, Consumer<JsonObject> check) {
    return HuynhStudies.each(HuynhStudies.REFERENCE.get("cases"))
        .filter(one -> quantity.test(one.get("quantity").getAsString()))
        .map(one -> DynamicTest.dynamicTest(one.get("id").getAsString(), () -> check.accept(one)));
  }

  private static String study(JsonObject one, boolean given, String simulator) {
    JsonObject policy = one.getAsJsonObject("policy");
    return HuynhStudies.study(
        one.getAsJsonObject("model"),
        one.getAsJsonObject("costs"),
        policy.get("name").getAsString(),
        given ? policy : new JsonObject(),
        simulator);
  }

  @TestFactory
  Stream<DynamicTest> meanLives() {
    return cases(
        quantity -> quantity.startsWith("mean_time"),
        one -> {
          double expected = one.get("recomputed").getAsDouble();
          Quantity mean =
              Studies.run(HuynhStudies.unit(one.getAsJsonObject("model"), "evident"))
                  .quantity("unit", "meanLife");
          assertEquals(expected, mean.value(), mean.error().orElseThrow() + REFERENCE_ERROR);
          assertTrue(mean.error().orElseThrow() < TOLERANCE * expected);
        });
  }

  @TestFactory
  Stream<DynamicTest> overshoot() {
    return cases(
        quantity -> quantity.startsWith("integral"),
        one ->
            assertEquals(
                one.get("recomputed").getAsDouble(),
                Studies.run(HuynhStudies.unit(one.getAsJsonObject("model"), "evident"))
                        .value("unit", "meanLife")
                    - 50,
                one.get("tolerance").getAsDouble()));
  }

  @TestFactory
  Stream<DynamicTest> costRates() {
    return cases(
        "cost_rate"::equals,
        one -> {
          double expected = one.get("recomputed").getAsDouble();
          Evaluation found =
              HuynhStudies.solve(study(one, true, "deterministic"), "plan").evaluation();
          assertEquals(
              expected, found.costRate().value(), found.costRate().error() + REFERENCE_ERROR);
          assertTrue(found.costRate().error() < TOLERANCE * expected);
          JsonObject cycle = one.getAsJsonObject("per_cycle");
          Studies.assertClose(
              cycle.get("cycle_length").getAsDouble(), found.cycleLength().value(), TOLERANCE);
          Studies.assertClose(
              cycle.get("p_preventive").getAsDouble(), found.preventiveShare().value(), TOLERANCE);
          Studies.assertClose(
              cycle.get("inspections").getAsDouble(), found.inspections().value(), TOLERANCE);
          Studies.assertClose(
              cycle.get("downtime").getAsDouble(), found.tally().downtime(), TOLERANCE);
          Studies.assertClose(
              cycle.get("minimal_repairs").getAsDouble(), found.tally().repairs(), TOLERANCE);
          Studies.assertWithinNoise(
              expected, Studies.run(study(one, true, "monte-carlo")).quantity("plan", "costRate"));
        });
  }

  @TestFactory
  Stream<DynamicTest> optima() {
    return cases(
        "optimal_decision"::equals,
        one -> {
          Studies.assertClose(
              one.get("recomputed_optimum_cost").getAsDouble(),
              HuynhStudies.rate(study(one, false, "deterministic"), "plan"),
              TOLERANCE);
          Studies.assertClose(
              one.get("cost_at_published_decision").getAsDouble(),
              HuynhStudies.rate(study(one, true, "deterministic"), "plan"),
              TOLERANCE);
        });
  }

  /** They include the repair by age whose interior minimum, 11.732, is not the least. */
  @TestFactory
  Stream<DynamicTest> optimaOfTheFigures() {
    return HuynhStudies.each(HuynhStudies.REFERENCE.get("figure_settings"))
        .flatMap(
            figure ->
                figure.getAsJsonObject("optima").entrySet().stream()
                    .map(
                        entry ->
                            DynamicTest.dynamicTest(
                                figure.get("id").getAsString() + " " + entry.getKey(),
                                () -> {
                                  JsonObject optimum = entry.getValue().getAsJsonObject();
                                  boolean missed =
                                      figure.get("id").getAsString().equals("fig5.9-Cm5")
                                          && entry.getKey().equals("(A,T)");
                                  Studies.assertClose(
                                      missed
                                          ? JUST_INSIDE_THE_THRESHOLD
                                          : optimum.get("cost_rate").getAsDouble(),
                                      HuynhStudies.rate(
                                          HuynhStudies.study(
                                              figure.getAsJsonObject("model"),
                                              optimum.getAsJsonObject("costs"),
                                              entry.getKey(),
                                              new JsonObject(),
                                              "deterministic"),
                                          "plan"),
                                      TOLERANCE);
                                })));
  }

  @TestFactory
  Stream<DynamicTest> levelsOfTheResidualLifeRule() {
    return cases(
            "cost_rate"::equals,
            one -> {
              Studies study = Studies.run(study(one, true, "deterministic"));
              JsonArray levels = one.getAsJsonArray("preventive_levels");
              for (int k = 0; k < levels.size(); k++) {
                assertEquals(
                    levels.get(k).getAsDouble(), study.cell("plan", "limits", k, "limit"), 1e-3);
              }
            })
        .filter(test -> test.getDisplayName().equals("ch6-mrl-cost"));
  }

  @Test
  void findsTheOptimumOnTheKink() {
    Solution best =
        HuynhStudies.solve(
            HuynhStudies.CHAPTER_4
                    .formatted("hidden")
                    .replace("preventive=\"50\"", "preventive=\"90\"")
                + HuynhStudies.policy("plan", "periodic-inspection", ""),
            "plan");
    assertEquals(20, best.decision().number("limit"), 0.05);
    Studies.assertClose(5.5057061, best.evaluation().costRate().value(), 1e-5);
  }

  @Test
  void passesOverTheInteriorMinimumOfRepairByAge() {
    String unit =
        HuynhStudies.process("gamma", "shape", 0.4, "rate", 0.2)
            + HuynhStudies.component(
                "threshold=\"30\"", HuynhStudies.shocks("level", 20, "low", 0.1, "high", 0.5))
            + "<costs id=\"site\" inspection=\"5\" preventive=\"50\" corrective=\"100\" repair=\"35\"/>";
    Studies study =
        Studies.run(
            unit
                + HuynhStudies.policy("best", "repair-by-age", "")
                + HuynhStudies.policy("local", "repair-by-age", "", "repairAge", 7, "age", 11.56));
    assertEquals(11.732, study.value("local", "costRate"), 5e-4);
    Studies.assertClose(11.7087492, study.value("best", "costRate"), 1e-5);
    study.assertSays("best", "Repairing pays at every age");
  }
}
