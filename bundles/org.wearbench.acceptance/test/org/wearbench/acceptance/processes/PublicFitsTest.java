package org.wearbench.acceptance.processes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.acceptance.Studies;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.subject.Subject;

/** The fits and lives of the public degradation data, against {@code fits.json}. */
class PublicFitsTest {
  private static final JsonObject DATASETS =
      Studies.reference("fits.json").getAsJsonObject("datasets");

  @ParameterizedTest
  @ValueSource(strings = {"laser", "mosfet", "virkler"})
  void fitsAndLivesMatch(String name) {
    JsonObject set = DATASETS.getAsJsonObject(name);
    set.getAsJsonArray("fits")
        .forEach(
            fit ->
                check(Models.rows(name + ".csv"), fit.getAsJsonObject(), "", set.get("threshold")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"laser", "mosfet", "virkler"})
  void remainingLivesMatch(String name) {
    JsonObject set = DATASETS.getAsJsonObject(name);
    for (JsonElement element : set.getAsJsonArray("rul")) {
      JsonObject unit = element.getAsJsonObject();
      LifeLaw life =
          Studies.view(study(Models.rows(name + ".csv"), unit, "", set.get("threshold")))
              .model("c", Subject.class)
              .remainingLife(unit.get("time").getAsDouble(), unit.get("value").getAsDouble());
      Studies.assertClose(unit.get("meanLife").getAsDouble(), life.mean().value(), 1e-4);
      Studies.assertClose(unit.get("median").getAsDouble(), life.quantile(0.5), 1e-4);
      Studies.assertClose(unit.get("b10").getAsDouble(), life.quantile(0.1), 1e-4);
    }
  }

  private static String study(String rows, JsonObject fit, String more, JsonElement threshold) {
    boolean power = fit.has("trend") && fit.get("trend").getAsString().equals("power-law");
    return Models.fitted(
            rows, fit.get("model").getAsString(), (power ? "exponent," : "") + more, "")
        + Models.threshold(threshold);
  }

  /** Parameters must be within a thousandth of a standard error, and standard errors within 1 %. */
  private static void check(String rows, JsonObject fit, String more, JsonElement threshold) {
    Studies run = Studies.run(study(rows, fit, more, threshold));
    fit.getAsJsonObject("standardErrors")
        .entrySet()
        .forEach(
            error -> {
              Quantity found = run.quantity("p", error.getKey());
              double size = error.getValue().getAsDouble();
              assertEquals(
                  fit.getAsJsonObject("parameters").get(error.getKey()).getAsDouble(),
                  found.value(),
                  1e-3 * size,
                  fit::toString);
            });
    if (fit.has("b10")) {
      Models.assertLife(fit, run, "c", 1e-4);
    }
  }
}
