package org.wearbench.policies.adaptive;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.CrackCases.assertAgrees;
import static org.wearbench.testsupport.CrackCases.costs;
import static org.wearbench.testsupport.CrackCases.crack;
import static org.wearbench.testsupport.CrackCases.error;
import static org.wearbench.testsupport.CrackCases.model;
import static org.wearbench.testsupport.CrackCases.named;
import static org.wearbench.testsupport.CrackCases.number;
import static org.wearbench.testsupport.CrackCases.policy;
import static org.wearbench.testsupport.CrackCases.rows;
import static org.wearbench.testsupport.CrackCases.run;
import static org.wearbench.testsupport.CrackCases.score;

import com.google.gson.JsonObject;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.result.Quantity;
import org.wearbench.testsupport.Studies;

/**
 * The sweeps of Huynh (2011), chapters 8 and 9, as recomputed, and the claims that rest on them.
 * Each decision is costed; the claims are judged on those costs.
 */
class CrackSweepsValidation {
  private static final double PRECISION = 0.008;
  private static final double SEARCH_PRECISION = 0.012;
  private static final double FINE = 0.0015;
  private static final List<String> POLICIES = List.of("QIR", "DR", "TM", "BR", "TkM", "TMk");
  private static final Map<String, List<Row>> SWEEPS = new HashMap<>();

  /** One point of a sweep, with our cost of each policy at the reference's decision. */
  private record Row(
      JsonObject reference, String crack, JsonObject prices, Map<String, Quantity> costs) {
    double cost(String policy) {
      return Objects.requireNonNull(costs.get(policy)).value();
    }

    double price(String key) {
      return number(prices, key);
    }

    /** Whether one policy is cheaper than another, or dearer by no more than noise can explain. */
    boolean noDearer(String policy, String other) {
      return score(
              cost(other),
              error(Objects.requireNonNull(costs.get(other))),
              Objects.requireNonNull(costs.get(policy)))
          <= 3;
    }

    Studies optimised(String policy) {
      return run(crack, prices, policy, new JsonObject(), SEARCH_PRECISION);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"8-sweep-low", "8-sweep-high", "8-noise", "9-cost-sweep", "9-environment-sweep"})
  void everyDecisionCostsTheSame(String id) {
    DoubleSummaryStatistics scores = new DoubleSummaryStatistics();
    for (Row row : sweep(id)) {
      row.costs.forEach(
          (policy, ours) -> {
            JsonObject theirs = row.reference.getAsJsonObject(policy);
            scores.accept(
                Math.abs(score(number(theirs, "value"), number(theirs, "standard_error"), ours)));
            assertAgrees(number(theirs, "value"), number(theirs, "standard_error"), ours);
          });
    }
    System.out.printf(
        Locale.ROOT,
        "%s: %d costs, %.2f standard errors apart on average and %.2f at most%n",
        id,
        scores.getCount(),
        scores.getAverage(),
        scores.getMax());
  }

  /**
   * The reference searched a coarse grid, so our optimum may be cheaper than its, but not dearer.
   */
  @ParameterizedTest
  @CsvSource({"8-sweep-low, 8", "8-sweep-high, 0", "9-cost-sweep, 1", "9-cost-sweep, 13"})
  void ourOptimaAreNoDearer(String id, int index) {
    Row row = sweep(id).get(index);
    row.costs.forEach(
        (policy, theirs) -> {
          Quantity ours = row.optimised(policy).quantity("plan", "costRate");
          assertTrue(
              score(theirs.value(), error(theirs), ours) <= 4,
              () -> policy + ": " + ours + " against " + theirs);
        });
  }

  @Test
  void adaptingToTheCrackPays() {
    for (String id : List.of("8-sweep-low", "8-sweep-high")) {
      for (Row row : sweep(id)) {
        assertTrue(row.noDearer("DR", "BR") && row.noDearer("QIR", "TM"), row::toString);
      }
      assertTrue(sweep(id).get(0).cost("QIR") < sweep(id).get(0).cost("DR"));
      assertTrue(sweep(id).get(8).cost("QIR") > sweep(id).get(8).cost("DR"));
      assertTrue(sweep(id).get(8).noDearer("BR", "QIR"));
    }
  }

  /**
   * The source has dynamic replacement always ahead at low variance; it is not at the cheapest
   * inspections.
   */
  @Test
  void dynamicReplacementNeedsDearInspectionsToBeatPeriodicOnes() {
    for (Row row : sweep("8-sweep-low")) {
      assertTrue(
          row.price("C_id") >= 7 ? row.noDearer("DR", "TM") : row.noDearer("TM", "DR"),
          row::toString);
    }
    List<Row> high = sweep("8-sweep-high");
    assertTrue(high.get(0).cost("TM") < 0.95 * high.get(0).cost("DR"));
    Studies.assertClose(high.get(2).cost("TM"), high.get(2).cost("DR"), 0.05);
  }

  @Test
  void noiseCostsMoneyAndFilteringWinsSomeBack() {
    double block = sweep("8-sweep-low").get(1).cost("BR");
    List<Row> rows = sweep("8-noise");
    // Rows come in pairs, filtered and then raw, for noises from 0 to 3.5 in steps of 0.5.
    for (String policy : List.of("QIR", "DR", "TM")) {
      for (int i = 0; i < rows.size(); i += 2) {
        assertTrue(rows.get(i).cost(policy) < block);
        assertTrue(i < 4 || rows.get(i).cost(policy) > rows.get(i - 4).cost(policy));
        assertTrue(i < 6 || rows.get(i).cost(policy) < rows.get(i + 1).cost(policy));
      }
    }
    assertTrue(rows.get(13).cost("TM") > block && rows.get(15).cost("TM") > block);
  }

  /** The source has the intervals ahead when downtime is dear; the limits stay ahead. */
  @Test
  void adaptingToTheLoadPays() {
    for (Row row : sweep("9-cost-sweep")) {
      assertTrue(row.noDearer("TkM", "TM") && row.noDearer("TMk", "TM"), row::toString);
      assertTrue(
          row.price("C_id") == 75 ? row.cost("TkM") < row.cost("TMk") : row.noDearer("TMk", "TkM"),
          row::toString);
    }
  }

  @Test
  void dearerReplacementsRaiseTheLimit() {
    Studies cheap = sweep("9-cost-sweep").get(3).optimised("TM");
    Studies dear = sweep("9-cost-sweep").get(7).optimised("TM");
    assertTrue(dear.value("plan", "limit") > cheap.value("plan", "limit") + 2);
    Studies.assertClose(cheap.value("plan", "interval"), dear.value("plan", "interval"), 0.3);
  }

  @Test
  void aHarsherLoadWidensTheGainAndFastSwitchingRemovesIt() {
    List<Row> rows = sweep("9-environment-sweep");
    ToDoubleFunction<Row> gain = row -> 1 - row.cost("TMk") / row.cost("TM");
    assertTrue(gain.applyAsDouble(rows.get(5)) > 2 * gain.applyAsDouble(rows.get(0)));
    assertTrue(
        gain.applyAsDouble(rows.get(9)) < 0.02 && rows.get(9).cost("TM") < rows.get(4).cost("TM"));
    Studies mild = rows.get(0).optimised("TMk");
    Studies harsh = rows.get(5).optimised("TMk");
    assertTrue(harsh.value("plan", "interval") < mild.value("plan", "interval") / 2);
    assertTrue(harsh.value("plan", "limits[1]") > mild.value("plan", "limits[1]"));
  }

  private static synchronized List<Row> sweep(String id) {
    return SWEEPS.computeIfAbsent(
        id, key -> rows(named(id), "recomputed").stream().map(point -> row(id, point)).toList());
  }

  private static Row row(String id, JsonObject point) {
    String crack;
    if (point.has("sd_v")) {
      crack =
          crack(
              model(id, "sd_v", point.get("sd_v").toString()),
              "",
              point.get("basis").getAsString().equals("raw") ? "basis=raw" : "");
    } else if (point.has("a")) {
      double leave = number(point, "a");
      crack =
          crack(
              model(
                  id,
                  "gamma",
                  "[0," + point.get("gamma_2") + "]",
                  "trans",
                  List.of(List.of(1 - leave, leave), List.of(leave, 1 - leave)).toString()));
    } else {
      crack = crack(model(id));
    }
    JsonObject prices = (point.has("costs") ? point : named(id)).getAsJsonObject("costs");
    List<String> policies = POLICIES.stream().filter(point::has).toList();
    Studies study =
        Studies.run(
            crack
                + costs("prices", prices)
                + policies.stream()
                    .map(
                        name ->
                            policy(name, name, point.getAsJsonObject(name), "prices", PRECISION))
                    .collect(Collectors.joining()));
    return new Row(
        point,
        crack,
        prices,
        policies.stream()
            .collect(Collectors.toMap(name -> name, name -> study.quantity(name, "costRate"))));
  }
}
