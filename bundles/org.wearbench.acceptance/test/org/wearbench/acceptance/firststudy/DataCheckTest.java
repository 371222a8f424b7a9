package org.wearbench.acceptance.firststudy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wearbench.core.result.Result;
import org.wearbench.support.study.DataCheck;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

/** Each fitted component is held against its data, and the recommendation says how that went. */
class DataCheckTest {
  private final SimulatedRecords draw = new SimulatedRecords(1);

  @Test
  void expectedFailuresAreTheHazardThatTheUnitsMet() {
    // The rate is 6 / 2,800 h. Up to 300 h the seven units ran for 1,800 h, and then for 1,000 h.
    Studies study =
        run(
            "lifetimes",
            "time,event\n100,1\n200,1\n300,1\n400,1\n500,1\n600,1\n700,0\n",
            "exponential",
            "");
    assertEquals(3, study.cell("unit", DataCheck.CHART, 0, "observed"));
    assertEquals(6 * 1800 / 2800.0, study.cell("unit", DataCheck.CHART, 0, "expected"), 1e-6);
    assertEquals(700, study.value("unit", "oldestAge"));
    assertEquals(2, study.ok("unit").chart(DataCheck.CHART).orElseThrow().layers().size());
    assertTrue(advice(study).contains("The model agrees with the data."), advice(study));
  }

  @Test
  void aMisfitOpensTheRecommendation() {
    String advice = advice(run("lifetimes", draw.mixture(100), "weibull", ""));
    assertTrue(
        advice.startsWith("Do not act on this yet: the model does not fit the data."), advice);
    assertTrue(advice.contains("Try "), advice);
  }

  @Test
  void aPlanBeyondTheDataSaysHowFar() {
    Studies near =
        run("lifetimes", draw.lives(300, 400, () -> draw.weibull(2, 1000)), "weibull", "");
    assertTrue(advice(near).contains("but they end at an age of"), advice(near));
    Studies far =
        run("lifetimes", draw.lives(1000, 20, () -> draw.weibull(1, 1000)), "exponential", "");
    far.assertSays("unit", "extrapolation");
    assertTrue(
        advice(far).startsWith("Do not act on this yet: it reaches far beyond"), advice(far));
  }

  @Test
  void anAcceleratedTestCoversTheAgesThatItIsWorth() {
    Studies study =
        run(
            "lifetimes",
            draw.accelerated("Celsius", celsius -> celsius),
            "weibull",
            "covariates=Celsius relations=arrhenius conditions=20");
    assertEquals(2500, study.value("unit", "oldestAge"));
    assertTrue(study.value("unit", "equivalentAge") > study.value("unit", "meanLife"));
    assertTrue(advice(study).contains("under harsher conditions"), advice(study));
  }

  @Test
  void soDoesAnAcceleratedTestOfWear() {
    StringBuilder rows = new StringBuilder("unit,hours,wear,Celsius\n");
    for (int unit = 0; unit < 8; unit++) {
      double level = 0;
      for (int reading = 0; reading <= 10; reading++) {
        rows.append(
            "U" + unit + "," + 100 * reading + "," + level + (unit < 4 ? ",100\n" : ",140\n"));
        level += draw.weibull(2, unit < 4 ? 0.2 : 1);
      }
    }
    Studies study = run("degradation", rows.toString(), "gamma", "arrhenius=Celsius useCelsius=30");
    assertTrue(study.value("unit", "meanLife") > 10 * study.value("unit", "oldestAge"));
    assertTrue(advice(study).contains("under harsher conditions"), advice(study));
  }

  @Test
  void noiseTakenForWearFailsAndGaugeErrorHolds() {
    String rows = draw.wienerWear(30, 1.5);
    assertEquals(1, DataCheck.failures(run("degradation", rows, "wiener", "").ok("unit")).size());
    assertEquals(
        List.of(), DataCheck.failures(run("degradation", rows, "wiener", "gaugeSd=").ok("unit")));
  }

  @Test
  void aCostOfZeroIsHeldAgainstTheLog() {
    String rows = draw.repairs(10, count -> 16 * count * count);
    Studies study = run("events", rows, "virtual-age", "repair=minimal");
    Result ranking = study.all().comparisons().get(0).result();
    long failures = rows.lines().filter(row -> row.endsWith("failure")).count();
    assertEquals(
        50.0 * failures / 30_000, ranking.value("loggedCostRate").orElseThrow().value(), 1e-12);
    assertTrue(
        advice(study).startsWith("Do not act on this yet: its costs are far below"), advice(study));
  }

  @Test
  void eachTotalOfRunningTimeIsHeldAgainstTheRate() {
    String rows = "Type,Total hours,Failures\nA,41000,19\nB,22000,13\nC,18000,";
    Studies like = run("lifetimes", rows + 8, "exponential", "");
    assertTrue(advice(like).contains("The model agrees with the data."), advice(like));
    Studies unlike = run("lifetimes", rows + 90, "exponential", "");
    assertEquals(122 * 18 / 81.0, unlike.cell("unit", DataCheck.CHART, 0, "expected"), 1e-6);
    assertTrue(advice(unlike).startsWith("Do not act on this yet"), advice(unlike));
  }

  @Test
  void theLastFailuresOfALogWithoutEndsRaiseNoAlarm() {
    StringBuilder rows = new StringBuilder("unit,hours\n");
    for (int unit = 0; unit < 8; unit++) {
      for (int failure = 1; failure < 4; failure++) {
        rows.append("U" + unit + "," + (330 * failure - 40 * unit - 11) + "\n");
      }
      rows.append("U" + unit + "," + (1000 + 3 * unit) + "\n");
    }
    assertEquals(
        List.of(),
        DataCheck.failures(
            run("events", rows.toString(), "virtual-age", "repair=minimal shape=1").ok("unit")));
  }

  @Test
  void aComponentThatWasNotFittedHasNoCheck() {
    Studies study = new StudyDraft().component("unit", "weibull", "shape=2 scale=9").run();
    assertEquals(List.of(), DataCheck.in(study.ok("unit")));
  }

  private static Studies run(String data, String rows, String process, String parameters) {
    return new StudyDraft()
        .element("dataset", "data", "kind=" + data, rows)
        .element(
            "process", "law", "dataset=data kind=" + process, StudyDraft.parameters(parameters))
        .element(
            "component",
            "unit",
            "process=law" + (data.equals("degradation") ? " threshold=7" : ""),
            "")
        .costs("preventive=100 corrective=500 repair=50")
        .policy("today", "run-to-failure", "unit", "")
        .run();
  }

  private static String advice(Studies study) {
    return String.join(" ", study.all().recommendation());
  }
}
