package org.wearbench.systems.structure;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.subject.MultiState;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Quadrature;
import org.wearbench.testsupport.ParoissinCases;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

/** The cases of {@code paroissin.json} on repairable parts and their systems. */
class SystemReferenceTest {
  private static StudyDraft failing(String kind, String parameters, int failures, int size) {
    return new StudyDraft()
        .component("part", kind, parameters)
        .system("all", "k-out-of-n", "required=" + (size - failures + 1), "part*" + size);
  }

  private static double scaledVariance(Studies run, String deviation, int size) {
    return size * Math.pow(run.value("all", deviation), 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 5000})
  void theExactLifeStandsBesideItsApproximation(int size) {
    Studies run = failing("repairable", "failureRate=1 repairRate=2", size / 5, size).run();
    ParoissinCases.check(
        "ms-kofn-exact-" + size,
        run.value("all", "meanLife"),
        scaledVariance(run, "lifeDeviation", size));
    ParoissinCases.check(
        "ms-kofn-clt",
        run.value("all", "approximateLife"),
        scaledVariance(run, "approximateDeviation", size));
  }

  @Test
  void reliabilityAndAvailabilityMatch() {
    Studies run =
        failing("repairable", "failureRate=1 repairRate=2", 10, 50)
            .analysis("at", "availability", "subject=all", "times=0.3")
            .run();
    ParoissinCases.check(
        "ms-kofn-curves", run.value("at", "reliability"), run.value("at", "availability"));
  }

  @Test
  void twoFailureTypesMatch() {
    Studies run =
        failing(
                "two-failure-types",
                "failureRate=1 firstShare=0.3 firstRepairRate=0.5 secondRepairRate=3",
                5,
                20)
            .run();
    ParoissinCases.check(
        "ms-two-failure-types",
        run.value("all", "approximateLife"),
        scaledVariance(run, "approximateDeviation", 20));
  }

  @ParameterizedTest
  @CsvSource({
    "ms-fixed-repair, staged-repair, failureRate=1 repairRate=2 stages=Infinity, 1.5",
    "ms-partial-repair-equal, markov, scores=0 0 1 rates=-1.3 1 0.3; 0.5 -0.8 0.3; 2 0 -2, 1",
    "ms-partial-repair-unequal, partial-repair, wearRate=1 failureRate=0.3 wornFailureRate=0.9"
        + " recoveryRate=0.5 repairRate=2, 1"
  })
  void theMeanScoreOfAPartMatches(String id, String kind, String parameters, String time) {
    Studies run =
        new StudyDraft()
            .component("part", kind, parameters)
            .analysis("at", "availability", "subject=part", "times=" + time)
            .run();
    ParoissinCases.check(id, run.cell("at", "availability", 0, "meanScore"));
  }

  @Test
  void theTransformOfAStagedRepairMatches() {
    MultiState states =
        new StudyDraft()
            .component("part", "staged-repair", "failureRate=0.5 repairRate=2 stages=3")
            .view()
            .model("part", Subject.class)
            .as(MultiState.class)
            .orElseThrow();
    ParoissinCases.check(
        "ms-erlang-laplace",
        Quadrature.integrate(
                time -> Math.exp(-0.7 * time) * states.chance(time, score -> score >= 1),
                1e-10,
                0,
                1,
                10,
                50)
            .value());
  }

  @ParameterizedTest
  @CsvSource({"line, false", "ring, true"})
  void consecutiveSystemsMatch(String shape, String ring) {
    Studies run =
        new StudyDraft()
            .component("part", "repairable", "failureRate=0.5 repairRate=1")
            .system("all", "consecutive", "run=3 missionTime=2 ring=" + ring, "part*8")
            .run();
    String id = "ms-consecutive-" + shape;
    Map.of(
            "availability",
            "missionAvailability",
            "reliability",
            "missionReliability",
            "mttf",
            "meanLife")
        .forEach(
            (theirs, ours) ->
                ParoissinCases.check(
                    id,
                    ParoissinCases.of(id).getAsJsonObject("recomputed").get(theirs),
                    run.value("all", ours)));
  }

  @ParameterizedTest
  @CsvSource({"0, 100", "1, 10000"})
  void theTransitionWindowMatches(int index, int size) {
    Studies run =
        new StudyDraft()
            .component("part", "repairable", "failureRate=1 repairRate=1")
            .system("all", "consecutive", "run=4 ring=true", "part*" + size)
            .run();
    JsonArray window =
        ParoissinCases.of("ms-zero-one").getAsJsonArray("recomputed").get(index).getAsJsonArray();
    ParoissinCases.check("ms-zero-one", window.get(0), run.value("all", "windowStart"));
    ParoissinCases.check("ms-zero-one", window.get(1), run.value("all", "windowEnd"));
  }

  @Test
  void theRedundancyIsEstimatedInThreeWays() {
    String id = "ms-redundancy";
    Studies run =
        new StudyDraft()
            .data(
                "lives",
                "lifetimes",
                "lifetime "
                    + Arrays.stream(
                            ParoissinCases.numbers(
                                ParoissinCases.of(id)
                                    .getAsJsonObject("parameters")
                                    .get("system_lifetimes")))
                        .mapToObj(Double::toString)
                        .collect(joining(" ")))
            .component("part", "weibull", "shape=2 scale=1000")
            .analysis("known", "redundancy", "dataset=lives subject=part", "parts=6")
            .analysis("profile", "redundancy", "dataset=lives", "parts=6 family=weibull")
            .analysis("mttf", "redundancy", "dataset=lives", "parts=6 partMeanLife=886.2269")
            .run();
    JsonObject expected = ParoissinCases.of(id).getAsJsonObject("recomputed");
    for (String way : List.of("known", "profile", "mttf")) {
      for (int row = 0; row < 6; row++) {
        ParoissinCases.check(
            id,
            expected.getAsJsonArray(way).get(row),
            run.cell(way, "profile", row, way.equals("mttf") ? "partMeanLife" : "logLikelihood"));
      }
      assertEquals(4, run.value(way, "failures"));
    }
    run.assertSays("profile", "cannot tell apart any number from 1 to 6");
  }

  @Test
  void theLawOfAnOrderStatisticMatches() {
    Studies run =
        failing("lognormal", "mu=0 sigma=1", 4, 6)
            .analysis("at", "availability", "subject=all", "times=1")
            .run();
    ParoissinCases.check("ms-hk", 1 - run.value("at", "reliability"));
  }
}
