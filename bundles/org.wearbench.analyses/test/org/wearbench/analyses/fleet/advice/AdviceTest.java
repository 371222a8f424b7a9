package org.wearbench.analyses.fleet.advice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.MonitoringStudies.COSTS;
import static org.wearbench.testsupport.MonitoringStudies.CRACK;
import static org.wearbench.testsupport.MonitoringStudies.GAMMA;
import static org.wearbench.testsupport.MonitoringStudies.LIMITS;
import static org.wearbench.testsupport.MonitoringStudies.analysis;
import static org.wearbench.testsupport.MonitoringStudies.component;
import static org.wearbench.testsupport.MonitoringStudies.gaussian;
import static org.wearbench.testsupport.MonitoringStudies.part;
import static org.wearbench.testsupport.MonitoringStudies.policy;
import static org.wearbench.testsupport.MonitoringStudies.process;
import static org.wearbench.testsupport.MonitoringStudies.readings;
import static org.wearbench.testsupport.MonitoringStudies.simulated;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Table;
import org.wearbench.testsupport.MonitoringStudies;
import org.wearbench.testsupport.Studies;

/** Advice for units in service, with and without a sensor. */
class AdviceTest {
  private static final String DIRECT = GAMMA + component(LIMITS);

  @Test
  void periodicInspectionKeepsItsCalendarAndPutsTheUrgentFirst() {
    Studies study =
        advise(
            DIRECT,
            "periodic-inspection",
            "interval=2,limit=7",
            "A,2,3 A,4,4 B,2,5 B,4,7.5 C,4.5,6 D,2,11");
    assertEquals(
        List.of(
            "D: replace now (failed)",
            "B: replace now",
            "C: inspect again at 6 h",
            "A: inspect again at 6 h"),
        advice(study));
    // A rise of 6 within 2 h, under a gamma law of shape 2.
    Studies.assertClose(7 * Math.exp(-6), study.cell("advice", "advice", 3, "risk"), 1e-9);
    study.assertSays("advice", "Replace units D, B now.");
  }

  @Test
  void quantileInspectionComesBackAtTheStatedRisk() {
    double reliability = 1 - 4 * Math.exp(-3);
    Studies study =
        advise(DIRECT, "quantile-inspection", "reliability=" + reliability + ",limit=8", "A,5,7");
    Studies.assertClose(7, study.value("advice", "date"), 1e-6);
    Studies.assertClose(1 - reliability, study.value("advice", "risk"), 1e-6);
  }

  /** The date is the least of equation 8.1 of Huynh (2011), found here by a scan. */
  @ParameterizedTest
  @ValueSource(strings = {"4", "100"})
  void dynamicReplacementPlansTheCheapestDate(String interval) {
    double best = 0;
    double least = Double.POSITIVE_INFINITY;
    double down = 0;
    for (int i = 1; i < 8000; i++) {
      double delay = i * 1e-3;
      double failure = GammaDistribution.of(delay, 1).survivalProbability(2.5);
      down += failure * 1e-3;
      double rate = (2 + 50 + 50 * failure + 25 * down) / (4 + delay);
      if (rate < least) {
        least = rate;
        best = delay;
      }
    }
    Studies study = advise(DIRECT, "dynamic-replacement", "interval=" + interval, "A,4,7.5");
    assertEquals(4 + best, study.value("advice", "date"), 0.005);
    assertTrue(advice(study).get(0).startsWith("A: replace at"));
  }

  @Test
  void theBestPossibleRuleActsSoonerOnMoreWear() {
    Studies study = advise(DIRECT, "best-possible", "precision=0.01", "A,4,1.5 B,4,7 C,4,9.9");
    assertEquals("C: replace now", advice(study).get(0));
    assertTrue(advice(study).get(1).startsWith("B: inspect again at"));
    assertTrue(
        study.cell("advice", "advice", 1, "date") < study.cell("advice", "advice", 2, "date") - 2);
  }

  @Test
  void theBestPossibleRuleHeedsAReadingThatItWouldNotHavePaidFor() {
    Studies study =
        Studies.run(
            DIRECT
                + COSTS.replace("'2'", "'45'")
                + policy("plan", "best-possible", "precision=0.01")
                + readings("A,2,9.95")
                + analysis("advice", "advice", "plan", ""));
    assertEquals(0, study.value("plan", "inspections"));
    assertEquals(List.of("A: replace now"), advice(study));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "age-replacement | age=6 | A: replace at 6 h",
        "age-replacement | age=3 | A: replace now",
        "block-replacement | interval=6 | A: replace at 6 h",
        "run-to-failure | '' | A: run to failure",
        "residual-life-inspection | interval=2,residualLife=4 | A: replace now",
        "residual-life-inspection | interval=2,residualLife=3 | A: inspect again at 6 h",
        "imperfect-maintenance | interval=2,limit=6,retained=0.5 | A: maintain now, then inspect"
            + " again at 6 h"
      })
  void everyPolicyGivesItsOrder(String kind, String parameters, String expected) {
    assertEquals(List.of(expected), advice(advise(DIRECT, kind, parameters, "A,4,7")));
  }

  @ParameterizedTest
  @CsvSource({"filtered, A: inspect again at 6 h", "raw, A: replace now"})
  void aSpikeMisleadsOnlyTheRawReading(String basis, String expected) {
    String model =
        process("wiener", "drift=1,sigma=0.2") + component(LIMITS, gaussian("sd=1,basis=" + basis));
    assertEquals(
        List.of(expected),
        advice(advise(model, "periodic-inspection", "interval=2,limit=7", "A,2,3 A,4,7.5")));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theRecordOfLoadsSetsTheInterval(boolean shocks) {
    Studies study =
        Studies.run(
            CRACK
                + component(
                    LIMITS,
                    part("environment", "markov", "stresses=0 1,transitions=0.9 0.1;0.1 0.9"),
                    shocks ? part("shocks", "two-level", "level=5,low=0.01,high=0.01") : "",
                    gaussian("sd=0.5"))
                + COSTS
                + simulated("plan", "stress-based-intervals", "intervals=3 1,limit=7", 0.05)
                + readings("A,2,3 B,2,3")
                + "<dataset id='weather' kind='table'>\n"
                + "unit,time,state\n"
                + "A,0,1\n"
                + "B,0,1\n"
                + "B,1,2\n"
                + "</dataset>"
                + analysis("advice", "advice", "plan", "loads=weather"));
    assertEquals(List.of("B: inspect again at 3 h", "A: inspect again at 5 h"), advice(study));
    assertTrue(
        study.cell("advice", "advice", 0, "level") > study.cell("advice", "advice", 1, "level"));
  }

  @Test
  void aCrossingLastsButAStrengthHasNone() {
    assertEquals(
        List.of("A: replace now (failed)"),
        advice(
            advise(
                process("wiener", "drift=1,sigma=2") + component(LIMITS),
                "periodic-inspection",
                "interval=2,limit=7",
                "A,2,10.5 A,4,6")));
    assertEquals(
        List.of("A: replace now"),
        advice(
            advise(
                GAMMA + component("", part("strength", "weibull", "shape=8,scale=9")),
                "periodic-inspection",
                "interval=2,limit=7",
                "A,8,12")));
  }

  @Test
  void noiseThatIsFilteredOrCountedTwiceIsNamed() {
    String rows = "A,0,1 A,1,2.4 A,2,2.9 A,3,4.3 A,4,5";
    advise(
            process("wiener", "drift=1,sigma=0.3,gaugeSd=0.7") + component(LIMITS),
            "periodic-inspection",
            "interval=2,limit=7",
            rows)
        .assertSays("advice", "estimated level");
    advise(
            "<process id='wear' kind='wiener' dataset='readings'/>"
                + component(LIMITS, gaussian("sd=0.3")),
            "periodic-inspection",
            "interval=2,limit=7",
            rows)
        .assertSays("advice", "counts twice", "taken as certain");
  }

  @Test
  void aUnitWithoutALevelIsKnownByItsAge() {
    Studies study =
        Studies.run(
            process("weibull", "shape=2,scale=10")
                + component("")
                + COSTS
                + policy("plan", "age-replacement", "age=8")
                + MonitoringStudies.element(
                    "analysis", "advice", "id='advice' subject='plan'", "age=3"));
    assertEquals(List.of("1: replace at 8 h"), advice(study));
    Studies.assertClose(-Math.expm1(0.09 - 0.64), study.value("advice", "risk"), 1e-9);
    assertTrue(study.ok("advice").value("level").isEmpty());
  }

  private static Studies advise(String model, String kind, String parameters, String rows) {
    return Studies.run(
        model
            + COSTS
            + (kind.equals("best-possible")
                ? policy("plan", kind, parameters)
                : simulated("plan", kind, parameters, 0.05))
            + readings(rows)
            + analysis("advice", "advice", "plan", ""));
  }

  private static List<String> advice(Studies study) {
    Table table = study.ok("advice").table("advice").orElseThrow();
    return IntStream.range(0, table.rows().size())
        .mapToObj(
            row ->
                ((Cell.Text) table.cell(row, "unit")).text()
                    + ": "
                    + ((Cell.Text) table.cell(row, "advice")).text())
        .toList();
  }
}
