package org.wearbench.processes.diffusion;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wearbench.core.law.Law;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Grids;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/** First passages against the transforms and finite differences of {@code fits.json}. */
class DiffusionPassageTest {
  private static final Map<String, String> KINDS =
      Map.of("gbm", "geometric-brownian", "cir", "cox-ingersoll-ross");

  static List<JsonObject> cases() {
    return Studies.reference("fits.json").getAsJsonArray("firstPassage").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void matchesTheReference(JsonObject reference) {
    String model = reference.get("model").getAsString();
    String study =
        ProcessStudies.component(
            KINDS.getOrDefault(model, model),
            ProcessStudies.given(reference.getAsJsonObject("parameters")),
            "start='"
                + reference.get("start")
                + "' threshold='"
                + reference.get("threshold")
                + "'");
    ProcessStudies.assertLife(reference, Studies.run(study), "c", 1e-5);
    Subject subject = Studies.view(study).model("c", Subject.class);
    double[] times = ProcessStudies.numbers(reference.get("times"));
    double[] chances = ProcessStudies.numbers(reference.get("cdf"));
    for (int i = 0; i < times.length; i++) {
      assertEquals(chances[i], subject.life().failure(times[i]), 1e-5);
    }
    if (reference.has("transitionDensity")) {
      JsonObject density = reference.getAsJsonObject("transitionDensity");
      Law law =
          subject
              .wear()
              .orElseThrow()
              .process()
              .as(MarkovDegradation.class)
              .orElseThrow()
              .transition(
                  0, reference.get("start").getAsDouble(), density.get("elapsed").getAsDouble());
      assertArrayEquals(
          ProcessStudies.numbers(density.get("density")),
          Grids.map(ProcessStudies.numbers(density.get("to")), x -> Math.exp(law.logDensity(x))),
          1e-8);
    }
  }

  /** At this threshold alone, a long step passes its test by chance. */
  @Test
  void aStuckMarchStartsAgainWithShorterSteps() {
    DoubleUnaryOperator median =
        threshold ->
            ProcessStudies.subject(
                    "cox-ingersoll-ross",
                    "k=0.3, theta=5, sigma=0.6",
                    "start='2.8887266477294147' threshold='" + threshold + "'")
                .life()
                .quantile(0.5);
    double threshold = 7.706337635141672;
    Studies.assertClose(
        (median.applyAsDouble(threshold - 0.01) + median.applyAsDouble(threshold + 0.01)) / 2,
        median.applyAsDouble(threshold),
        5e-4);
  }
}
