package org.wearbench.acceptance.firststudy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.Monitor;
import org.wearbench.core.Problem;
import org.wearbench.core.result.Quantity;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.firststudy.FirstStudy;
import org.wearbench.numerics.RandomStream;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

/** The models that a first study chooses for modes, stresses, strengths and logs. */
class FirstModelsTest {
  @TempDir Path folder;

  private int studies;

  @Test
  void eachFailureModeGetsALawInSeries() throws IOException {
    Studies study = run(request(new SimulatedRecords(1).modes(200, 2)));
    // The true B10 solves t / 2000 + (t / 1000)^4 = -ln 0.9.
    Studies.assertClose(207, study.value("unit", "b10"), 0.3);
    Studies.assertClose(906, study.value("mode2-m2", "meanLife"), 0.1);
    assertEquals("age-replacement", study.all().comparisons().get(0).policies().get(0));
  }

  @ParameterizedTest
  @CsvSource({"Temperature (K),1,273.15", "TempK,1,273.15", "Temp [°F],1.8,32", "DegreesF,1.8,32"})
  void theLifeDoesNotDependOnTheUnitOfTemperature(String header, double factor, double offset)
      throws IOException {
    Studies celsius =
        run(
            request(new SimulatedRecords(1).accelerated("DegreesC", value -> value))
                .withUse(Map.of("DegreesC", "40")));
    Studies other =
        run(
            request(new SimulatedRecords(1).accelerated(header, value -> factor * value + offset))
                .withUse(Map.of(header, String.valueOf(factor * 40 + offset))));
    Studies.assertClose(celsius.value("unit", "b10"), other.value("unit", "b10"), 1e-5);
    // The true B10 at 40 °C.
    Studies.assertClose(10_090, other.value("unit", "b10"), 0.4);
  }

  @Test
  void manyUnitsAreScreenedOnASampleAndFittedInFull() throws IOException {
    RandomStream random = new RandomStream(1);
    StringBuilder rows = new StringBuilder("unit,time,value\n");
    for (int unit = 0; unit < 10_000; unit++) {
      double rate = random.gamma(20) / 10;
      double level = 0;
      for (int time = 0; time < 10; time++) {
        rows.append(unit + "," + time + "," + (float) level + "\n");
        level += random.gamma(4) / rate;
      }
    }
    Studies study = run(request(rows.toString()));
    // Four standard errors: a false alarm in 15,000 seeds.
    Quantity shape = study.quantity("gamma-random-rate", "rateShape");
    assertEquals(20, shape.value(), 4 * shape.standardError().orElseThrow());
    assertEquals(0.45, shape.standardError().orElseThrow(), 0.1);
  }

  @Test
  void withoutConditionsInUseTheMildestLevelStandsIn() throws IOException {
    run(request(new SimulatedRecords(1).accelerated("DegreesC", value -> value)))
        .assertSays("unit", "mildest", "DegreesC = 80", "--use");
  }

  @ParameterizedTest
  @CsvSource({"Degrees,40,DegreesC", "DegreesC,warm,plain number", "DegreesC,-300,absolute zero"})
  void aWrongConditionIsRefused(String column, String value, String words) throws IOException {
    FirstStudy.Request request =
        request(new SimulatedRecords(1).accelerated("DegreesC", celsius -> celsius))
            .withUse(Map.of(column, value));
    String refusal = assertThrows(Problem.class, () -> run(request)).text();
    assertTrue(refusal.contains(words), refusal);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Strength (mg)", "Burst pressure [bar]"})
  void aStrengthGetsALawAndNoPolicy(String header) throws IOException {
    Studies study = run(request(header + ",Status\n41,F\n37,F\n44,F\n39,F\n46,F\n33,F\n"));
    study.assertSays("unit", "not an age");
    assertEquals("Mean strength", study.quantity("unit", "meanLife").label());
    study.assertSays("unit", "the greatest load in the data");
    assertEquals(List.of(), study.all().comparisons());
  }

  @Test
  void rulesOfRepairAreGivenTheSameFailures() throws IOException {
    String rows = new SimulatedRecords(1).repairs(6, count -> 1000 * Math.sqrt(count));
    String tie = rows.lines().skip(1).findFirst().orElseThrow() + "\n";
    Studies tied = run(request(rows.replace(tie, tie + tie)));
    Studies plain = run(request(rows));
    for (String rule : List.of("minimal", "perfect", "ara1")) {
      Studies.assertClose(plain.value(rule, "aic"), tied.value(rule, "aic"), 1e-6);
    }
  }

  @Test
  void theRateOfAFirstStudyCountsTiedFailures() throws IOException {
    // Failures come in pairs, at a constant rate.
    StringBuilder rows = new StringBuilder("unit,days,event\n");
    SimulatedRecords draw = new SimulatedRecords(1);
    int failures = 0;
    for (int unit = 0; unit < 20; unit++) {
      for (double day = draw.weibull(1, 250); day < 1000; day += draw.weibull(1, 250)) {
        rows.append(("U" + unit + "," + day + ",failure\n").repeat(2));
        failures += 2;
      }
      rows.append("U" + unit + ",1000,end\n");
    }
    Studies study = run(request(rows.toString()));
    Studies.assertClose(20_000.0 / failures, study.value("unit", "meanLife"), 1e-5);
  }

  @Test
  void servicingWithoutEffectDoesNotHideWearOut() throws IOException {
    // The mean number of failures is (age / 500)^2, whatever the yearly service.
    SimulatedRecords draw = new SimulatedRecords(1);
    StringBuilder rows = new StringBuilder("unit,days,event\n");
    for (int unit = 0; unit < 20; unit++) {
      for (double count = draw.weibull(1, 1); count < 12; count += draw.weibull(1, 1)) {
        rows.append("U" + unit + "," + 500 * Math.sqrt(count) + ",failure\n");
      }
      for (int year = 1; year < 5; year++) {
        rows.append("U" + unit + "," + 365 * year + ",preventive\n");
      }
      rows.append("U" + unit + "," + 500 * Math.sqrt(12) + ",end\n");
    }
    Studies study = run(request(rows.toString()));
    // With 240 failures the median has a standard error of about 10 %: 0.3 % of seeds would fail.
    Studies.assertClose(500 * Math.sqrt(Math.log(2)), study.value("unit", "medianLife"), 0.3);
    assertEquals(
        study.value("service-without-effect", "scale")
            * Math.pow(Math.log(2), 1 / study.value("service-without-effect", "shape")),
        study.value("unit", "medianLife"),
        1e-3);
  }

  @Test
  void aStudyWithoutAModelIsWrittenAndFails() throws IOException {
    run(request("Hours,Status\n100,Censored\n120,Censored\n150,Censored\n"))
        .assertFails("weibull", "no unit has failed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"A", "B"})
  void theGroupWithoutFailuresIsNamed(String inUse) throws IOException {
    Studies study =
        run(
            request("Hours,Status,Supplier\n90,F,A\n140,F,A\n200,F,A\n150,S,B\n170,S,B\n")
                .withUse(Map.of("Supplier", inUse)));
    study.assertFails("weibull", "Supplier = B");
    assertFalse(study.all().toString().contains("Supplier = A"));
  }

  @Test
  void aProcessOfWearOnLivesPointsToItsLifeLaw() {
    new StudyDraft()
        .data("lives", "lifetimes", "time 3 5 8")
        .fit("law", "gamma", "lives", "")
        .run()
        .assertFails("law", "gamma-life");
  }

  private FirstStudy.Request request(String rows) throws IOException {
    studies++;
    return FirstStudy.Request.of(
        folder.resolve(studies + ".study"),
        Files.writeString(folder.resolve(studies + ".csv"), rows));
  }

  private static Studies run(FirstStudy.Request request) throws IOException {
    new FirstStudy(Catalogues.installed(), Monitor.SILENT).draft(request).document().create();
    return Studies.run(request.file());
  }
}
