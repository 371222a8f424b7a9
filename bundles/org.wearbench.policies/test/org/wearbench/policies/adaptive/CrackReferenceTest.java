package org.wearbench.policies.adaptive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.CrackCases.assertAgrees;
import static org.wearbench.testsupport.CrackCases.crack;
import static org.wearbench.testsupport.CrackCases.model;
import static org.wearbench.testsupport.CrackCases.named;
import static org.wearbench.testsupport.CrackCases.number;
import static org.wearbench.testsupport.CrackCases.rows;
import static org.wearbench.testsupport.CrackCases.run;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.subject.Subject;
import org.wearbench.testsupport.Studies;

/**
 * The numerical cases of Huynh (2011), chapters 7 to 9, as recomputed. The long sweeps are in
 * {@link CrackSweepsValidation}.
 */
class CrackReferenceTest {
  private static final double PRECISION = 0.006;

  /** Searches stop at this precision, to stay quick. */
  private static final double ROUGH = 0.015;

  /** The simulated lives behind each row of the reference. */
  private static final double LIVES = 200_000;

  @Test
  void livesMatch() {
    Map<String, Double> spreads = new HashMap<>();
    for (JsonObject row : rows(named("7-lifetimes"), "recomputed")) {
      String study = crack(row.getAsJsonObject("model"), "carry", "");
      LifeLaw life = Studies.view(study).model("crack", Subject.class).life();
      double step = number(row.getAsJsonObject("model"), "dt");
      assertAgrees(
          number(row, "mean"),
          number(row, "standard_error"),
          Quantity.of("meanLife", "", "", life.mean()));
      double squares = 0;
      for (int i = 0; life.reliability(i * step) > 0; i++) {
        squares += (2 * i + 1) * step * step * life.reliability(i * step);
      }
      double spread = Math.sqrt(squares - Math.pow(life.mean().value(), 2));
      // The standard error of a standard deviation is below that of the mean, for these light
      // tails.
      assertEquals(
          number(row, "sd"), spread, 4 * number(row, "standard_error"), row.get("set").toString());
      spreads.put(row.get("set").getAsString(), spread);
      double[] shares = {0.05, 0.5, 0.95};
      for (int i = 0; i < shares.length; i++) {
        double time = row.getAsJsonArray("quantiles").get(i).getAsDouble();
        double noise = 4 * Math.sqrt(shares[i] * (1 - shares[i]) / LIVES);
        assertTrue(
            life.failure(time) >= shares[i] - noise
                && life.failure(time - step) <= shares[i] + noise,
            row.get("set") + " at " + time);
      }
    }
    Stream.of("7.4a", "7.4b", "7.4c", "7.4d")
        .forEach(set -> assertTrue(spreads.get(set) < spreads.get("7.3"), set));
    assertTrue(spreads.get("7.5-fast") < spreads.get("7.5-slow"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "8-QIR-cost",
        "9-TkM-cost",
        "9-TkM-cost-reset",
        "9-TkM-cost-carry",
        "9-TMk-cost",
        "9-TMk-cost-reset",
        "9-TMk-cost-carry"
      })
  void costsMatch(String id) {
    JsonObject each = named(id);
    assertAgrees(
        number(each, "recomputed"),
        number(each, "standard_error"),
        at(each, model(id), each.getAsJsonObject("policy"), PRECISION)
            .quantity("plan", "costRate"));
    if (each.has("optimum")) {
      assertAgrees(
          each.getAsJsonObject("optimum"),
          at(each, model(id), each.getAsJsonObject("optimum"), ROUGH));
    }
    if (each.has("other_x0")) {
      each.getAsJsonObject("other_x0")
          .asMap()
          .forEach(
              (start, pair) ->
                  assertPair(
                      pair,
                      at(
                          each,
                          model(id, "x0", start.substring(3)),
                          each.getAsJsonObject("policy"),
                          ROUGH)));
    }
  }

  @Test
  void cyclesAndTheChainedStartMatch() {
    JsonObject each = named("8-QIR-cost");
    Studies study = at(each, model("8-QIR-cost"), each.getAsJsonObject("policy"), PRECISION);
    JsonObject cycle = each.getAsJsonObject("per_cycle");
    Studies.assertWithinNoise(number(cycle, "length"), study.quantity("plan", "cycleLength"));
    Studies.assertWithinNoise(number(cycle, "measures"), study.quantity("plan", "inspections"));
    Studies.assertWithinNoise(
        number(cycle, "preventive"), study.quantity("plan", "preventiveShare"));
    double chance = number(named("9-TkM-cost"), "probability_of_starting_in_state_2");
    assertAgrees(
        chance,
        Math.sqrt(chance * (1 - chance) / LIVES),
        Studies.run(crack(model("9-TkM-cost"))).quantity("crack", "startsIn[2]"));
  }

  @Test
  void particlesCostTheSame() {
    JsonObject each = named("8-QIR-cost");
    assertPair(
        each.get("with_3000_particles"),
        run(
            crack(model("8-QIR-cost"), "", "filter=particle"),
            each.getAsJsonObject("costs"),
            "QIR",
            each.getAsJsonObject("policy"),
            0.02));
  }

  /** Our search is finer than the reference's grid, so it may do better, but not worse. */
  @ParameterizedTest
  @ValueSource(strings = {"8-QIR-optimum", "9-TkM-optimum", "9-TMk-optimum"})
  void optimaMatch(String id) {
    JsonObject each = named(id);
    assertPair(each.get("cost_at_recomputed"), at(each, model(id), new JsonObject(), ROUGH));
  }

  @Test
  void firstDecisionsMatch() {
    JsonObject each = named("8-first-decisions");
    String crack = crack(model("8-first-decisions"));
    JsonObject expected = each.getAsJsonObject("recomputed");
    assertEquals(
        number(expected, "DR_replacement"),
        run(crack, each.getAsJsonObject("costs"), "DR", json("{period: 8}"), 0.1)
            .value("plan", "firstPlan"),
        1);
    assertEquals(
        number(expected, "QIR_inspection"),
        run(crack, each.getAsJsonObject("costs"), "QIR", json("{alpha: 0.96, M: 3}"), 0.1)
            .value("plan", "firstInspection"),
        1);
  }

  @Test
  void dynamicReplacementFollowsItsCurve() {
    JsonObject each = named("8-DR-curve");
    for (JsonObject row : rows(each, "recomputed")) {
      JsonObject costs = each.getAsJsonObject("costs").deepCopy();
      costs.add("C_id", row.get("C_id"));
      assertAgrees(row, run(crack(model("8-DR-curve")), costs, "DR", row, ROUGH));
    }
  }

  @Test
  void dynamicReplacementBecomesBlockReplacement() {
    JsonObject each = named("8-DR-limit");
    Studies dynamic = at(each, model("8-DR-limit"), each.getAsJsonObject("policy"), PRECISION);
    assertAgrees(
        number(each, "recomputed"),
        number(each, "standard_error"),
        dynamic.quantity("plan", "costRate"));
    dynamic.assertSays("plan", "No inspection takes place");
    Studies block =
        run(
            crack(model("8-DR-limit")),
            each.getAsJsonObject("costs"),
            "BR",
            new JsonObject(),
            PRECISION);
    assertAgrees(each.getAsJsonObject("BR"), block);
    assertEquals(number(each.getAsJsonObject("BR"), "T"), block.value("plan", "interval"));
  }

  @Test
  void stressBasedPoliciesMatchAtTheCrossover() {
    JsonObject each = named("9-crossover-Cp");
    for (int preventive : new int[] {75, 100}) {
      JsonObject costs = each.getAsJsonObject("costs").deepCopy();
      costs.addProperty("C_p", preventive);
      each.getAsJsonObject("at_" + preventive)
          .asMap()
          .forEach(
              (name, row) ->
                  assertAgrees(
                      row.getAsJsonObject(),
                      run(
                          crack(model("9-crossover-Cp")),
                          costs,
                          name,
                          row.getAsJsonObject(),
                          ROUGH)));
    }
  }

  @Test
  void theTwoCracksOfChapterEightHaveTheStatedRatios() {
    JsonObject models = named("8-speed-ratio").getAsJsonObject("model");
    Studies low = Studies.run(crack(models.getAsJsonObject("low")));
    Studies high = Studies.run(crack(models.getAsJsonObject("high")));
    double speed = high.value("growth", "meanSpeed") / low.value("growth", "meanSpeed");
    Studies.assertClose(number(named("8-speed-ratio"), "recomputed"), speed, 1e-5);
    Studies.assertClose(
        number(named("8-variance-ratio"), "recomputed"),
        Math.pow(speed * high.value("growth", "variation") / low.value("growth", "variation"), 2),
        1e-4);
  }

  private static JsonObject json(String text) {
    return JsonParser.parseString(text).getAsJsonObject();
  }

  private static void assertPair(JsonElement pair, Studies study) {
    assertAgrees(
        pair.getAsJsonArray().get(0).getAsDouble(),
        pair.getAsJsonArray().get(1).getAsDouble(),
        study.quantity("plan", "costRate"));
  }

  private static Studies at(
      JsonObject each, JsonObject model, JsonObject decision, double precision) {
    JsonObject policy = each.getAsJsonObject("policy");
    String start =
        policy.has("environment_at_replacement")
            ? policy.get("environment_at_replacement").getAsString()
            : "";
    return run(
        crack(model, start, ""),
        each.getAsJsonObject("costs"),
        policy.get("name").getAsString(),
        decision,
        precision);
  }
}
