package org.wearbench.policies.repair;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Tally;
import org.wearbench.testsupport.HuynhStudies;
import org.wearbench.testsupport.Studies;

/** The cases of {@code thresholdPolicy} in the reference for fits. */
class ImperfectMaintenanceTest {
  private static final double TOLERANCE = 1e-4;
  private static final List<String> CROSSINGS = List.of("inspection", "immediate");

  private static String study(
      JsonObject setting, String crossings, String simulator, Object... decision) {
    return HuynhStudies.process(
            "wiener", "drift", setting.get("drift"), "sigma", setting.get("sigma"))
        + HuynhStudies.component("threshold=\"" + setting.get("threshold") + "\"", "")
        + "<costs id=\"site\" repair=\""
        + setting.get("maintenanceCost")
        + "\" corrective=\""
        + setting.get("failureCost")
        + "\"/>"
        + HuynhStudies.policy(
            "plan",
            "imperfect-maintenance",
            simulator,
            Stream.concat(
                    Stream.of("retained", setting.get("alpha"), "crossings", crossings),
                    Arrays.stream(decision))
                .toArray());
  }

  private static Stream<JsonObject> settings() {
    return HuynhStudies.each(Studies.reference("fits.json").get("thresholdPolicy"));
  }

  private static Stream<DynamicTest> each(BiConsumer<JsonObject, String> check) {
    return settings()
        .flatMap(
            setting ->
                CROSSINGS.stream()
                    .map(
                        crossings ->
                            DynamicTest.dynamicTest(
                                setting.get("name").getAsString() + ", " + crossings,
                                () -> check.accept(setting, crossings))));
  }

  @TestFactory
  Stream<DynamicTest> tables() {
    return each(
        (setting, crossings) ->
            HuynhStudies.each(setting.getAsJsonObject(crossings).get("table"))
                .forEach(
                    row -> {
                      Tally cycle =
                          HuynhStudies.solve(
                                  study(
                                      setting,
                                      crossings,
                                      "deterministic",
                                      "interval",
                                      setting.get("interval"),
                                      "limit",
                                      row.get("h")),
                                  "plan")
                              .evaluation()
                              .tally();
                      Studies.assertClose(
                          row.get("meanLife").getAsDouble(), cycle.length(), TOLERANCE);
                      Studies.assertClose(
                          row.get("meanMaintenances").getAsDouble(), cycle.repairs(), TOLERANCE);
                      Studies.assertClose(
                          row.get("costRate").getAsDouble(),
                          new Costs(
                                      0,
                                      0,
                                      setting.get("failureCost").getAsDouble(),
                                      0,
                                      setting.get("maintenanceCost").getAsDouble())
                                  .of(cycle)
                              / cycle.length(),
                          TOLERANCE);
                    }));
  }

  @TestFactory
  Stream<DynamicTest> optima() {
    return each(
        (setting, crossings) ->
            Studies.assertClose(
                setting
                    .getAsJsonObject(crossings)
                    .getAsJsonObject("optimum")
                    .get("costRate")
                    .getAsDouble(),
                HuynhStudies.rate(
                    study(setting, crossings, "", "interval", setting.get("interval")), "plan"),
                TOLERANCE));
  }

  @TestFactory
  Stream<DynamicTest> simulation() {
    return each(
        (setting, crossings) -> {
          JsonObject rule = setting.getAsJsonObject(crossings);
          JsonElement limit = rule.getAsJsonObject("simulationCheck").get("h");
          double expected =
              HuynhStudies.each(rule.get("table"))
                  .filter(row -> row.get("h").equals(limit))
                  .findFirst()
                  .orElseThrow()
                  .get("costRate")
                  .getAsDouble();
          Studies study =
              Studies.run(
                  study(
                      setting,
                      crossings,
                      "monte-carlo",
                      "interval",
                      setting.get("interval"),
                      "limit",
                      limit));
          Studies.assertWithinNoise(expected, study.quantity("plan", "costRate"));
          study.assertSays("plan", "Crossings: " + crossings);
        });
  }

  @Test
  void effectOfTheInterval() {
    JsonObject setting = settings().findFirst().orElseThrow();
    HuynhStudies.each(setting.get("effectOfInterval"))
        .forEach(
            row ->
                CROSSINGS.forEach(
                    crossings ->
                        Studies.assertClose(
                            row.get(crossings).getAsDouble(),
                            HuynhStudies.rate(
                                study(
                                    setting,
                                    crossings,
                                    "deterministic",
                                    "interval",
                                    row.get("interval"),
                                    "limit",
                                    row.get("h")),
                                "plan"),
                            TOLERANCE)));
  }

  /**
   * The overshoot of the limit, and so the gap to the limit, shrinks as the root of the interval.
   */
  @Test
  void tendsToContinuousMonitoring() {
    settings()
        .forEach(
            setting ->
                HuynhStudies.each(setting.get("continuousMonitoring"))
                    .forEach(
                        row -> {
                          double interval =
                              Math.pow(
                                  0.02
                                      * Math.min(
                                          row.get("h").getAsDouble(),
                                          10 - row.get("h").getAsDouble())
                                      / setting.get("sigma").getAsDouble(),
                                  2);
                          Studies.assertClose(
                              row.get("costRate").getAsDouble(),
                              HuynhStudies.rate(
                                  study(
                                      setting,
                                      "immediate",
                                      "deterministic",
                                      "interval",
                                      interval,
                                      "limit",
                                      row.get("h")),
                                  "plan"),
                              0.02);
                        }));
  }

  @Test
  void saysWhenFailureIsNegligible() {
    Studies study =
        Studies.run(
            study(settings().toList().get(2), "immediate", "", "interval", 500, "limit", 1));
    assertEquals(Double.POSITIVE_INFINITY, study.value("plan", "cycleLength"));
    study.assertSays("plan", "Failure is negligible");
  }

  @Test
  void refusesSettingsThatMakeNoSense() {
    JsonObject setting = settings().findFirst().orElseThrow();
    String good = study(setting, "immediate", "", "interval", 1, "limit", 5);
    Studies.run(good.replace("value=\"0.6\"", "value=\"1.2\"")).assertFails("plan", "retained");
    Studies.run(good.replace(HuynhStudies.parameters("retained", 0.6), ""))
        .assertFails("plan", "retained");
    Studies.run(study(setting, "immediate", "", "interval", 1, "limit", 12))
        .assertFails("plan", "limit", "threshold");
    Studies.run(study(setting, "immediate", "", "interval", 1, "limit", -1))
        .assertFails("plan", "limit", "start");
    Studies.run(study(setting, "inspection", ""))
        .assertFails("plan", "interval", "never inspected");
  }
}
