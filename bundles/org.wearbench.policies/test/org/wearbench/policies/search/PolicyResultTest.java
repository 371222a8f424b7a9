package org.wearbench.policies.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.DecisionStudies.assertRecommends;
import static org.wearbench.testsupport.DecisionStudies.costs;
import static org.wearbench.testsupport.DecisionStudies.parameters;
import static org.wearbench.testsupport.DecisionStudies.policy;
import static org.wearbench.testsupport.Studies.assertClose;
import static org.wearbench.testsupport.Studies.assertWithinNoise;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Table;
import org.wearbench.testsupport.DecisionStudies;
import org.wearbench.testsupport.Studies;

/** What the result of a policy shows, and how policies are compared. */
class PolicyResultTest {
  private static final String UNIT = DecisionStudies.SHOCKED + DecisionStudies.SHOCKED_COSTS;
  private static final Studies STUDY =
      Studies.run(
          UNIT
              + policy("block", "block-replacement")
              + policy("inspect", "periodic-inspection")
              + policy("best", "best-possible"));

  @Test
  void simulationConfirmsEachOptimum() {
    for (String id : List.of("block", "inspect", "best")) {
      assertWithinNoise(STUDY.value(id, "costRate"), STUDY.quantity(id, "confirmationCostRate"));
      STUDY.assertSays(id, "The two methods agree");
    }
  }

  @Test
  void theCostSplitAddsUp() {
    assertClose(
        STUDY.value("inspect", "costRate"),
        IntStream.range(0, 5)
            .mapToDouble(row -> STUDY.cell("inspect", "costSplit", row, "costRate"))
            .sum(),
        1e-12);
    assertClose(
        2 / STUDY.value("inspect", "interval"),
        STUDY.cell("inspect", "costSplit", 0, "costRate"),
        1e-9);
    assertClose(
        25 * (1 - STUDY.value("inspect", "availability")),
        STUDY.cell("inspect", "costSplit", 3, "costRate"),
        1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lowest", "highest"})
  void theEndsOfTheNearOptimalRangeCostOnePercentMore(String end) {
    Studies there =
        Studies.run(
            UNIT
                + policy(
                    "interval",
                    "periodic-inspection",
                    parameters(
                        "interval",
                        STUDY.cell("inspect", "nearOptimal", 0, end),
                        "limit",
                        STUDY.value("inspect", "limit")))
                + policy(
                    "limit",
                    "periodic-inspection",
                    parameters(
                        "interval",
                        STUDY.value("inspect", "interval"),
                        "limit",
                        STUDY.cell("inspect", "nearOptimal", 1, end))));
    for (String id : List.of("interval", "limit")) {
      assertClose(1.01 * STUDY.value("inspect", "costRate"), there.value(id, "costRate"), 1e-4);
    }
  }

  @Test
  void itDrawsTheCostAndAHistory() {
    assertEquals(
        List.of("costCurve-interval", "costCurve-limit", "costSurface", "history"),
        STUDY.ok("inspect").charts().stream().map(Chart::name).toList());
    assertTrue(
        STUDY.ok("inspect").chart("history").orElseThrow().layers().stream()
            .map(Layer::name)
            .toList()
            .containsAll(List.of("True level", "Inspection", "Replacement limit")));
  }

  @Test
  void eachPolicyIsMeasuredAgainstTheBestPossible() {
    assertEquals(List.of("best", "inspect", "block"), STUDY.all().comparisons().get(0).policies());
    assertRecommends(STUDY, "best possible", "\"inspect\" costs 1.5 % more", "\"block\" costs ");
  }

  @Test
  void aDifferenceWithinTheNoiseIsATie() {
    Studies study =
        Studies.run(
            UNIT
                + policy(
                    "one",
                    "periodic-inspection",
                    parameters("interval", 2.5, "limit", 19),
                    DecisionStudies.simulated())
                + policy(
                    "other",
                    "periodic-inspection",
                    parameters("interval", 2.501, "limit", 19),
                    DecisionStudies.simulated())
                + policy("block", "block-replacement"));
    Table ranking = study.all().comparisons().get(0).result().table("ranking").orElseThrow();
    assertEquals(
        List.of(Cell.of(1), Cell.of(1), Cell.of(3)),
        IntStream.range(0, 3).mapToObj(row -> ranking.cell(row, "rank")).toList());
    assertRecommends(study, "ties with \"other\"");
  }

  @Test
  void ofEqualPoliciesTheSimplestIsChosen() {
    Studies study =
        Studies.run(
            DecisionStudies.exponential(0.1, "evident")
                + costs("preventive", 10, "corrective", 50)
                + policy("aged", "age-replacement")
                + policy("idle", "run-to-failure"));
    assertRecommends(study, "Run to failure (the policy \"idle\")", "ties with \"aged\"");
  }

  @Test
  void aFailedRivalIsNamed() {
    Studies study =
        Studies.run(
            DecisionStudies.exponential(0.1, "evident")
                + costs("corrective", 50)
                + policy("idle", "run-to-failure")
                + policy("inspect", "periodic-inspection"));
    assertRecommends(study, "the policy \"idle\"");
    assertTrue(
        study
            .all()
            .comparisons()
            .get(0)
            .result()
            .messages(Message.Severity.WARNING)
            .get(0)
            .contains("\"inspect\" failed"));
  }
}
