package org.wearbench.analyses.fleet.remaining;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.InferenceStudies.analysis;
import static org.wearbench.testsupport.InferenceStudies.estimator;
import static org.wearbench.testsupport.InferenceStudies.fitted;
import static org.wearbench.testsupport.InferenceStudies.parameters;
import static org.wearbench.testsupport.InferenceStudies.readings;
import static org.wearbench.testsupport.InferenceStudies.shared;
import static org.wearbench.testsupport.InferenceStudies.text;
import static org.wearbench.testsupport.Studies.assertClose;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Layer;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.RandomStream;
import org.wearbench.testsupport.Studies;

/** Remaining lives of single units and of fleets. */
class RemainingLifeTest {
  private static final String WEIBULL =
      "<process id='life' kind='weibull'>"
          + parameters("shape", 2, "scale", 10)
          + "</process><component id='unit' process='life'/>";
  private static final String WIENER =
      "<process id='wear' kind='wiener'>"
          + parameters("drift", 1, "sigma", 0.5)
          + "</process><component id='unit' process='wear' threshold='10'/>";

  private static String remaining(String attributes, Object... pairs) {
    return analysis("left", "remaining-life", attributes, pairs);
  }

  @ParameterizedTest
  @ValueSource(strings = {"laser", "mosfet", "virkler"})
  void matchesTheReference(String name) {
    JsonObject set =
        Studies.reference("fits.json").getAsJsonObject("datasets").getAsJsonObject(name);
    for (JsonElement each : set.getAsJsonArray("rul")) {
      JsonObject expected = each.getAsJsonObject();
      boolean linear = expected.get("trend").getAsString().equals("linear");
      String kind = expected.get("model").getAsString();
      Studies study =
          Studies.run(
              shared(name + ".csv", "degradation")
                  + fitted(
                      kind,
                      (linear ? "" : parameters("exponent", ""))
                          + estimator("maximum-likelihood", "intervals", "none"),
                      set.get("threshold").getAsDouble())
                  + remaining(
                      "subject='unit' dataset='data'", "unit", expected.get("unit").getAsString())
                  + analysis(
                      "given",
                      "remaining-life",
                      "subject='unit'",
                      "age",
                      expected.get("time"),
                      "level",
                      expected.get("value")));
      double tolerance = kind.equals("wiener") && !linear ? 1e-3 : 1e-4;
      for (String id : List.of("left", "given")) {
        assertClose(expected.get("meanLife").getAsDouble(), study.value(id, "meanLife"), tolerance);
        assertClose(expected.get("median").getAsDouble(), study.value(id, "medianLife"), tolerance);
        assertClose(expected.get("b10").getAsDouble(), study.value(id, "b10"), tolerance);
        assertEquals(expected.get("value").getAsDouble(), study.value(id, "level"));
      }
    }
  }

  /**
   * Unit 102 has its own rate, Gamma(p + shape·4000, q + 9.2834), so it fails by 4,300 h with a
   * beta probability.
   */
  @Test
  void aFleetIsSortedByEachUnitsOwnRisk() {
    Studies study =
        Studies.run(
            shared("laser.csv", "degradation")
                + fitted("gamma-random-rate", "", 10)
                + remaining("subject='unit'", "date", 4300));
    assertEquals(3, study.value("left", "failedUnits"));
    assertEquals("102", text(study, "left", "units", 3, "unit"));
    assertClose(
        org.apache.commons.math3.special.Beta.regularizedBeta(
            (1.45577831 + 9.2834) / 11.45577831,
            28.9356312 + 0.0390586644 * 4000,
            0.0390586644 * 300),
        study.cell("left", "units", 3, "risk"),
        1e-4);
    IntStream.range(1, 15)
        .forEach(
            row ->
                assertTrue(
                    study.cell("left", "units", row, "risk")
                        <= study.cell("left", "units", row - 1, "risk")));
    assertEquals("Future level of unit 102", study.ok("left").chart("fan").orElseThrow().title());
  }

  @Test
  void aLifeLawFarInItsTail() {
    assertClose(
        1 - 0.00245408818,
        Studies.run(WEIBULL + remaining("subject='unit'", "age", 300, "date", 301))
            .value("left", "risk"),
        1e-9);
  }

  @Test
  void aSystemOfAnAge() {
    Studies study =
        Studies.run(
            WEIBULL
                + "<system id='pair' kind='series'><part subject='unit' count='2'/></system>"
                + remaining("subject='pair'", "age", 5));
    assertClose(Math.sqrt(25 + 50 * Math.log(2)) - 5, study.value("left", "medianLife"), 1e-8);
  }

  @Test
  void unitsStillRunningInLifetimeData() {
    Studies study =
        Studies.run(
            WEIBULL
                + "<dataset id='ages' kind='lifetimes'>time,event,count\n"
                + "3,1,1\n"
                + "4,0,5\n"
                + "8,0,2</dataset>"
                + remaining("subject='unit' dataset='ages'", "horizon", 2));
    assertClose(
        5 * -Math.expm1(-0.2) + 2 * -Math.expm1(-0.36),
        study.value("left", "expectedFailures"),
        1e-9);
    assertEquals(8, study.cell("left", "units", 0, "age"));
  }

  @Test
  void aUnitKnownToWorkAfterItsLastReading() {
    Studies study =
        Studies.run(
            WIENER
                + readings("fleet", "A,0,0\nA,6,7")
                + remaining("subject='unit' dataset='fleet'", "now", 8, "date", 9)
                + analysis("two", "remaining-life", "subject='unit'", "level", 7, "horizon", 2)
                + analysis("three", "remaining-life", "subject='unit'", "level", 7, "horizon", 3));
    assertClose(
        1 - (1 - study.value("three", "risk")) / (1 - study.value("two", "risk")),
        study.value("left", "risk"),
        1e-9);
  }

  @Test
  void failureLastsThoughTheLevelFallsBack() {
    Studies study =
        Studies.run(
            WIENER
                + readings("fleet", "A,0,0\nA,9,10.2\nA,10,9.8\nB,0,0\nB,9,8")
                + remaining("subject='unit' dataset='fleet'"));
    assertEquals("failed", text(study, "left", "units", 0, "state"));
    assertClose(2, study.cell("left", "units", 1, "meanLife"), 1e-9);
  }

  @Test
  void aFallingIndicatorKeepsItsScale() {
    Studies study =
        Studies.run(
            WIENER.replace("threshold='10'", "start='100' threshold='90'")
                + readings("fleet", "A,4,97")
                + remaining("subject='unit' dataset='fleet'"));
    assertEquals(97, study.value("left", "level"));
    assertClose(7, study.value("left", "meanLife"), 1e-9);
    Layer.Band widest = (Layer.Band) study.ok("left").chart("fan").orElseThrow().layers().get(0);
    double elapsed = widest.x()[9] - 4;
    assertClose(97 - elapsed - 2.326347874 * 0.5 * Math.sqrt(elapsed), widest.lower()[9], 1e-9);
  }

  @Test
  void aLargeFleetUnderACostlyLawAgreesWithItsUnitsAlone() {
    RandomStream random = new RandomStream(4);
    String rows =
        IntStream.range(0, 1200)
            .mapToObj(
                i -> "U" + i + "," + (1 + 5 * random.uniform()) + "," + 9.5 * random.uniform())
            .collect(Collectors.joining("\n"));
    String text = WIENER.replace("</process>", parameters("exponent", 1.3) + "</process>");
    Studies study =
        Studies.run(
            text
                + readings("fleet", rows)
                + remaining("subject='unit' dataset='fleet'", "horizon", 1.5));
    study.assertSays("left", "interpolated");
    Subject subject = Studies.view(text).model("unit", Subject.class);
    for (int row = 0; row < 1200; row += 37) {
      LifeLaw exact =
          subject.remainingLife(
              study.cell("left", "units", row, "age"), study.cell("left", "units", row, "level"));
      assertEquals(exact.failure(1.5), study.cell("left", "units", row, "risk"), 2e-4);
      assertClose(exact.quantile(0.1), study.cell("left", "units", row, "b10"), 2e-4);
    }
  }

  @Test
  void badInputIsExplained() {
    Studies.run(WEIBULL + remaining("subject='unit'", "age", 1, "level", 2))
        .assertFails("left", "no level of wear");
    Studies.run(WIENER + remaining("subject='unit'"))
        .assertFails("left", "Name a dataset, or give the parameters age and level");
    Studies.run(WIENER + remaining("subject='wear'", "age", 1))
        .assertFails("left", "Name a component or a system");
    Studies.run(WIENER + remaining("subject='unit'", "age", 1, "date", 2, "horizon", 2))
        .assertFails("left", "Keep one");
    Studies.run(
            WIENER
                + readings("fleet", "A1,4,7")
                + remaining("subject='unit' dataset='fleet'", "unit", "A2"))
        .assertFails("left", "Did you mean \"A1\"");
  }
}
