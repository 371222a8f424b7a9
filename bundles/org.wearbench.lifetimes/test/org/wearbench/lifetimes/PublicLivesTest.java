package org.wearbench.lifetimes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.Studies.assertClose;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.result.Quantity;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

/** The lifetime and event sets of {@code fits.json}, within the tolerances that it suggests. */
class PublicLivesTest {
  private static final Map<String, String> RULES =
      Map.of("abao", "minimal", "agan", "perfect", "ara-inf", "ara-infinity");

  @ParameterizedTest
  @ValueSource(strings = {"bearing-cage", "shock-absorber", "ball-bearing", "circuit-breaker"})
  void lifeLawsMatch(String name) {
    StudyDraft draft = new StudyDraft().file("data", "lifetimes", Studies.data(name + ".csv"));
    List<JsonObject> fits = fits(name, "");
    fits.forEach(fit -> draft.fit(model(fit), model(fit), "data", ""));
    Studies run = draft.run();
    fits.forEach(fit -> check(run, fit));
  }

  @ParameterizedTest
  @CsvSource({
    "valve-seats, '', ''",
    "valve-seats, tiesMerged, mergeTies=true",
    "amc-ambassador, '', ''",
    "grampus, '', ''",
    "grampus, tiesMerged, mergeTies=true",
    "off-road-engines, preventiveRenews, ''",
    "off-road-engines, preventiveActsLikeRepair, preventive=like-repair",
    "off-road-engines, separateEfficiencies, preventiveEfficiency="
  })
  void repairRulesMatch(String name, String group, String parameters) {
    StudyDraft draft = new StudyDraft().file("data", "events", Studies.data(name + ".csv"));
    List<JsonObject> fits = fits(name, group);
    fits.forEach(
        fit ->
            draft.fit(
                model(fit),
                "virtual-age",
                "data",
                "repair=" + RULES.getOrDefault(model(fit), model(fit)) + " " + parameters));
    Studies run = draft.run();
    fits.forEach(fit -> check(run, fit));
  }

  @Test
  void countsAndWordsGiveTheFitOfSingleRows() {
    Studies run =
        new StudyDraft()
            .file("data", "lifetimes", Studies.data("as-saved/BearingCage.csv"))
            .fit("weibull", "weibull", "data", "")
            .run();
    check(run, fits("bearing-cage", "").get(0));
  }

  private static List<JsonObject> fits(String name, String group) {
    JsonObject set =
        Studies.reference("fits.json").getAsJsonObject("datasets").getAsJsonObject(name);
    return (group.isEmpty() ? set : set.getAsJsonObject(group))
        .getAsJsonArray("fits").asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  private static String model(JsonObject fit) {
    return fit.get("model").getAsString();
  }

  private static void check(Studies run, JsonObject fit) {
    String id = model(fit);
    assertEquals(fit.get("logLikelihood").getAsDouble(), run.value(id, "logLikelihood"), 1e-5, id);
    assertEquals(fit.get("aic").getAsDouble(), run.value(id, "aic"), 2e-5, id);
    fit.getAsJsonObject("standardErrors")
        .asMap()
        .forEach(
            (name, error) -> {
              Quantity found = run.quantity(id, name);
              double expected = fit.getAsJsonObject("parameters").get(name).getAsDouble();
              if (error.isJsonNull()) {
                assertEquals(expected, found.value());
                assertTrue(found.standardError().isEmpty());
                run.assertSays(id, "on a bound");
              } else {
                assertEquals(expected, found.value(), 1e-3 * error.getAsDouble(), id + " " + name);
                assertClose(error.getAsDouble(), found.standardError().orElseThrow(), 0.01);
              }
            });
    Map.of("meanLife", "meanLife", "b10", "b10", "median", "medianLife")
        .forEach(
            (theirs, ours) -> {
              if (fit.has(theirs)) {
                assertClose(fit.get(theirs).getAsDouble(), run.value(id + "-unit", ours), 1e-4);
              }
            });
  }
}
