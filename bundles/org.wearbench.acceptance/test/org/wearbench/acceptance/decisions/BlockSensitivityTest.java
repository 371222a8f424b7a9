package org.wearbench.acceptance.decisions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wearbench.acceptance.Studies.assertClose;
import static org.wearbench.acceptance.decisions.Elements.analysis;
import static org.wearbench.acceptance.decisions.Elements.costs;
import static org.wearbench.acceptance.decisions.Elements.policy;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.acceptance.Studies;
import org.wearbench.core.result.Quantity;

/** The block replacement cases of Paroissin (2015), section 4.2. */
class BlockSensitivityTest {
  private static final double MANY = 1e9;
  private static final String CLOSED_FORM =
      analysis("sure", "decision-uncertainty", "method", "closed-form");

  private static double reference(String id, int index) {
    JsonElement value =
        Studies.reference("paroissin.json").getAsJsonArray("cases").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .filter(each -> each.get("id").getAsString().equals(id))
            .findFirst()
            .orElseThrow()
            .get("recomputed");
    return (value.isJsonArray() ? value.getAsJsonArray().get(index) : value).getAsDouble();
  }

  /** So many lives with a mean of 10. */
  private static String exponential(int count, double price) {
    return fitted("exponential", "5,1," + count / 2 + "\n15,1," + count / 2)
        + costs("preventive", price, "corrective", price, "downtime", 10);
  }

  /**
   * Lives in the proportions of the Weibull law itself, so that the fit has its parameters and its
   * information.
   */
  private static String weibull(double count) {
    return fitted(
            "weibull",
            IntStream.range(-100, 16)
                .mapToObj(
                    i -> {
                      double log = i / 4.0;
                      return 10 * Math.exp(log / 2.5)
                          + ",1,"
                          + Math.round(count * Math.exp(log - Math.exp(log)) / 4);
                    })
                .filter(row -> !row.endsWith(",0"))
                .collect(Collectors.joining("\n")))
        + costs("preventive", 10, "corrective", 10, "downtime", 5);
  }

  private static String fitted(String kind, String rows) {
    return "<dataset id=\"lives\" kind=\"lifetimes\">\ntime,event,count\n"
        + rows
        + "\n</dataset><process id=\"wear\" kind=\""
        + kind
        + "\" dataset=\"lives\"/>"
        + Elements.component("hidden");
  }

  private static double variance(Studies study, String name, double count) {
    return count * Math.pow(study.quantity("sure", name).standardError().orElseThrow(), 2);
  }

  @Test
  void exponentialOptimum() {
    Studies study =
        Studies.run(exponential(100, 5) + policy("p", "block-replacement") + CLOSED_FORM);
    assertClose(reference("us-block-optimum", 0), study.value("sure", "p.interval"), 1e-7);
    assertClose(reference("us-block-optimum", 1), study.value("sure", "p.costRate"), 1e-7);
    assertClose(reference("us-block-optimum", 1), study.value("p", "costRate"), 1e-7);
    assertClose(reference("us-block-var-delay", 0), variance(study, "p.interval", 100), 1e-6);
    assertClose(reference("us-block-var-optcost", 0), variance(study, "p.costRate", 100), 1e-6);
  }

  @Test
  void exponentialAtAGivenInterval() {
    Studies study =
        Studies.run(
            exponential(100, 5)
                + policy("p", "block-replacement", Elements.parameters("interval", 5))
                + CLOSED_FORM);
    assertClose(reference("us-block-var-cost", 0), variance(study, "p.costRate", 100), 1e-6);
  }

  @Test
  void weibullOptimum() {
    Studies study = Studies.run(weibull(MANY) + policy("p", "block-replacement") + CLOSED_FORM);
    assertClose(reference("us-block-weibull-optimum", 0), study.value("sure", "p.interval"), 1e-7);
    assertClose(reference("us-block-weibull-optimum", 1), study.value("sure", "p.costRate"), 1e-7);
    assertClose(reference("us-block-weibull", 0), variance(study, "p.interval", MANY), 1e-5);
    assertClose(reference("us-block-weibull", 1), variance(study, "p.costRate", MANY), 1e-5);
  }

  /** From 1,000 draws the width of an interval has a standard error of 3 %; four are allowed. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void drawsAgreeWithTheClosedFormOnLargeSamples(boolean ageing) {
    Studies study =
        Studies.run(
            (ageing ? weibull(2000) : exponential(2000, 5))
                + policy("p", "block-replacement")
                + analysis("sure", "decision-uncertainty", "draws", 1000, "robust", false));
    for (String name : List.of("p.interval", "p.costRate")) {
      Quantity.Interval drawn = study.quantity("sure", name).interval().orElseThrow();
      Quantity.Interval closed =
          study.quantity("sure", name + ".closedForm").interval().orElseThrow();
      double width = closed.upper() - closed.lower();
      assertClose(width, drawn.upper() - drawn.lower(), 0.12);
      assertEquals(closed.lower(), drawn.lower(), 0.1 * width);
    }
  }

  /**
   * The best interval is finite only while the mean life exceeds the price over that of downtime,
   * here 8.
   */
  @Test
  void drawsWithoutAFiniteOptimumAreCounted() {
    Studies study =
        Studies.run(
            exponential(10, 80)
                + policy("p", "block-replacement")
                + analysis("sure", "decision-uncertainty"));
    study.assertSays("sure", "has no finite best interval in", "closed form for \"p\" is unsafe");
    assertEquals(
        Double.POSITIVE_INFINITY,
        study.quantity("sure", "p.interval").interval().orElseThrow().upper());
  }

  @Test
  void theClosedFormRefusesOtherPolicies() {
    Studies.run(exponential(10, 5) + policy("p", "run-to-failure") + CLOSED_FORM)
        .assertFails("sure", "The closed form needs", "use draws");
  }
}
