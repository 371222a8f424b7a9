package org.wearbench.processes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.subject.Subject;
import org.wearbench.testsupport.ProcessStudies;
import org.wearbench.testsupport.Studies;

/** The fits and lives of the public degradation data, against {@code fits.json}. */
class PublicFitsTest {
  private static final JsonObject DATASETS =
      Studies.reference("fits.json").getAsJsonObject("datasets");
  private static final JsonObject LASER = DATASETS.getAsJsonObject("laser");

  @ParameterizedTest
  @ValueSource(strings = {"laser", "mosfet", "virkler"})
  void fitsAndLivesMatch(String name) {
    JsonObject set = DATASETS.getAsJsonObject(name);
    set.getAsJsonArray("fits")
        .forEach(
            fit ->
                check(
                    ProcessStudies.rows(name + ".csv"),
                    fit.getAsJsonObject(),
                    "",
                    set.get("threshold")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"resistor", "led"})
  void eachTestConditionMatches(String name) {
    JsonObject set = DATASETS.getAsJsonObject(name);
    for (JsonElement group : set.getAsJsonArray("groups")) {
      String ending =
          group.getAsJsonObject().getAsJsonObject("where").entrySet().stream()
              .map(entry -> "," + entry.getValue())
              .collect(Collectors.joining());
      String rows = ProcessStudies.rows(name + ".csv", row -> row.endsWith(ending));
      group
          .getAsJsonObject()
          .getAsJsonArray("fits")
          .forEach(fit -> check(rows, fit.getAsJsonObject(), "", set.get("threshold")));
    }
  }

  @Test
  void lasersRoundedToTwoDecimalsMatch() {
    for (JsonElement element : LASER.getAsJsonObject("asSavedTwoDecimals").getAsJsonArray("fits")) {
      JsonObject fit = element.getAsJsonObject();
      check(
          fit,
          Studies.run(
              study("", fit, "", LASER.get("threshold"))
                  .replace(
                      "kind='degradation'",
                      "kind='degradation' origin='0' source='"
                          + Studies.data("as-saved/Laser.csv")
                          + "'")));
    }
  }

  @Test
  void differencesBetweenLasersMatch() {
    LASER
        .getAsJsonArray("randomEffects")
        .forEach(
            fit ->
                check(
                    ProcessStudies.rows("laser.csv"),
                    fit.getAsJsonObject(),
                    "",
                    LASER.get("threshold")));
  }

  @Test
  void aDetectionLimitMatches() {
    check(
            ProcessStudies.rows("laser.csv"),
            LASER.getAsJsonObject("detectionLimit"),
            "detectionLimit=2",
            LASER.get("threshold"))
        .assertSays("p", "57 readings");
  }

  @Test
  void anAcceleratedTestMatches() {
    JsonObject set = DATASETS.getAsJsonObject("resistor");
    check(
            ProcessStudies.rows("resistor.csv"),
            set.getAsJsonArray("arrhenius").get(0).getAsJsonObject(),
            "arrhenius=celsius, useCelsius=50",
            set.get("threshold"))
        .assertSays("p", "extrapolation");
  }

  @Test
  void logarithmsOfTimeAndValueMatch() {
    JsonObject fit = DATASETS.getAsJsonObject("mosfet").getAsJsonObject("logLog").deepCopy();
    double logValues =
        ProcessStudies.rows("mosfet.csv")
            .lines()
            .skip(1)
            .map(row -> row.split(","))
            .filter(cells -> Double.parseDouble(cells[1]) > 100)
            .mapToDouble(cells -> Math.log(Double.parseDouble(cells[2])))
            .sum();
    fit.addProperty("logLikelihood", fit.get("logLikelihood").getAsDouble() - logValues);
    fit.addProperty("aic", fit.get("aic").getAsDouble() + 2 * logValues);
    check(
            ProcessStudies.rows("mosfet.csv"),
            fit,
            "logTime=true, logValue=true",
            new JsonPrimitive(15))
        .assertSays("p", "5 readings at time 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"laser", "mosfet"})
  void momentsMatch(String name) {
    DATASETS
        .getAsJsonObject(name)
        .getAsJsonObject("moments")
        .entrySet()
        .forEach(
            entry -> {
              String formula = entry.getKey().endsWith("Totals") ? "unit-totals" : "increments";
              Studies run =
                  Studies.run(
                      ProcessStudies.fitted(
                          ProcessStudies.rows(name + ".csv"),
                          entry.getKey().replaceAll("[A-Z].*", ""),
                          "",
                          "<estimator kind='moments'>"
                              + ProcessStudies.parameters("formula=" + formula)
                              + "</estimator>"));
              entry
                  .getValue()
                  .getAsJsonObject()
                  .entrySet()
                  .forEach(
                      value ->
                          Studies.assertClose(
                              value.getValue().getAsDouble(),
                              run.value("p", value.getKey()),
                              1e-8));
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"laser", "mosfet", "virkler"})
  void remainingLivesMatch(String name) {
    JsonObject set = DATASETS.getAsJsonObject(name);
    for (JsonElement element : set.getAsJsonArray("rul")) {
      JsonObject unit = element.getAsJsonObject();
      LifeLaw life =
          Studies.view(study(ProcessStudies.rows(name + ".csv"), unit, "", set.get("threshold")))
              .model("c", Subject.class)
              .remainingLife(unit.get("time").getAsDouble(), unit.get("value").getAsDouble());
      Studies.assertClose(unit.get("meanLife").getAsDouble(), life.mean().value(), 1e-4);
      Studies.assertClose(unit.get("median").getAsDouble(), life.quantile(0.5), 1e-4);
      Studies.assertClose(unit.get("b10").getAsDouble(), life.quantile(0.1), 1e-4);
    }
  }

  private static String study(String rows, JsonObject fit, String more, JsonElement threshold) {
    boolean power = fit.has("trend") && fit.get("trend").getAsString().equals("power-law");
    return ProcessStudies.fitted(
            rows, fit.get("model").getAsString(), (power ? "exponent," : "") + more, "")
        + ProcessStudies.threshold(threshold);
  }

  private static Studies check(String rows, JsonObject fit, String more, JsonElement threshold) {
    return check(fit, Studies.run(study(rows, fit, more, threshold)));
  }

  /** Parameters must be within a thousandth of a standard error, and standard errors within 1 %. */
  private static Studies check(JsonObject fit, Studies run) {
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
              assertEquals(size, found.standardError().orElseThrow(), 0.01 * size, fit::toString);
            });
    assertEquals(fit.get("logLikelihood").getAsDouble(), run.value("p", "logLikelihood"), 1e-5);
    assertEquals(fit.get("aic").getAsDouble(), run.value("p", "aic"), 2e-5);
    if (fit.has("b10")) {
      ProcessStudies.assertLife(fit, run, "c", 1e-4);
    }
    return run;
  }
}
