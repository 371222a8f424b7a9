package org.wearbench.systems.structure;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.Studies.assertClose;
import static org.wearbench.testsupport.Studies.assertWithinNoise;

import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

/** Systems against simulation and against sums over all their states. */
class SystemTest {
  private static StudyDraft parts() {
    return new StudyDraft()
        .component("pump", "repairable", "failureRate=1 repairRate=2")
        .component("diesel", "staged-repair", "failureRate=0.8 repairRate=3 stages=3")
        .component(
            "fan",
            "partial-repair",
            "wearRate=1 failureRate=0.2 wornFailureRate=1 recoveryRate=1 repairRate=2"
                + " wornScore=0.5")
        .component("fuse", "exponential", "rate=0.4")
        .component("valve", "weibull", "shape=2 scale=1.5")
        .component("seal", "lognormal", "mu=0.2 sigma=0.6")
        .component("pipe", "wiener", "drift=1 sigma=0.5", "threshold=1.6")
        .system("pumps", "parallel", "", "pump*2")
        .system("line", "series", "", "valve seal");
  }

  /** Each of the 18 comparisons wrongly fails 6 times in 100,000 seeds. */
  @ParameterizedTest
  @CsvSource({
    "series, '', pumps valve pipe",
    "parallel, '', line*2 fuse",
    "parallel, '', pump diesel fuse",
    "k-out-of-n, required=3, valve*2 seal pipe fuse",
    "k-out-of-n, required=2, pumps*2 diesel",
    "k-out-of-n, required=4, fan*4 pump*2",
    "consecutive, run=2, valve seal*2 line fuse",
    "consecutive, run=3 ring=true, valve*3 seal fuse*2",
    "consecutive, run=2 ring=true, pump*2 diesel pumps fan"
  })
  void exactAnswersAgreeWithSimulation(String kind, String parameters, String members) {
    Studies run =
        parts()
            .system("all", kind, parameters, members)
            .analysis("exact", "availability", "subject=all", "times=1")
            .analysis("simulated", "availability", "subject=all", "times=1 simulate=true")
            .run();
    for (String chance : List.of("reliability", "availability")) {
      assertTrue(run.quantity("exact", chance).standardError().isEmpty());
      assertWithinNoise(run.value("exact", chance), run.quantity("simulated", chance));
    }
  }

  /** Ten different parts are more than the importance ranks without regrouping them. */
  @ParameterizedTest
  @CsvSource({
    "series, '', 1",
    "parallel, '', 10",
    "k-out-of-n, required=7, 4",
    "consecutive, run=2, 2",
    "consecutive, run=3 ring=true, 3"
  })
  void reliabilityAndImportanceAreSumsOverAllStates(String kind, String parameters, int failures) {
    double[] rates = new Random(failures).doubles(10, 0.05, 1).toArray();
    StudyDraft draft = new StudyDraft();
    IntStream.range(0, 10)
        .forEach(i -> draft.component("p" + i, "exponential", "rate=" + rates[i]));
    Studies run =
        draft
            .system(
                "all",
                kind,
                parameters + " missionTime=1",
                IntStream.range(0, 10).mapToObj(i -> "p" + i).collect(joining(" ")))
            .run();
    IntPredicate up =
        failed -> {
          String row = Integer.toBinaryString(failed | 1 << 10).substring(1);
          return kind.equals("consecutive")
              ? !row.repeat(parameters.contains("ring") ? 2 : 1).contains("1".repeat(failures))
              : Integer.bitCount(failed) < failures;
        };
    double reliability = chance(rates, up);
    assertClose(reliability, run.value("all", "missionReliability"), 1e-12);
    for (int row = 0; row < 10; row++) {
      int bit =
          1
              << Integer.parseInt(
                  ((Cell.Text) run.ok("all").table("importance").orElseThrow().cell(row, "part"))
                      .text()
                      .substring(1));
      assertClose(
          chance(rates, failed -> !up.test(failed) && up.test(failed & ~bit)),
          run.cell("all", "importance", row, "gain"),
          1e-9);
      assertClose(
          chance(rates, failed -> !up.test(failed | bit) && up.test(failed & ~bit)),
          run.cell("all", "importance", row, "birnbaum"),
          1e-9);
    }
  }

  private static double chance(double[] rates, IntPredicate event) {
    return IntStream.range(0, 1 << rates.length)
        .filter(event)
        .mapToDouble(
            failed ->
                IntStream.range(0, rates.length)
                    .mapToDouble(
                        i -> (failed >> i & 1) == 0 ? Math.exp(-rates[i]) : -Math.expm1(-rates[i]))
                    .reduce(1, (a, b) -> a * b))
        .sum();
  }

  @Test
  void theAdviceNamesItsSystemAndTheDiagramItsParts() {
    Studies run = parts().system("station", "series", "missionTime=0.5", "pumps pipe fuse").run();
    assertEquals(1, run.all().recommendation().size());
    assertTrue(run.all().recommendation().get(0).startsWith("station: Improve fuse first"));
    assertEquals(
        List.of("fuse", "pipe", "pump", "pump", "pumps"),
        run.ok("station").chart("diagram").orElseThrow().layers().stream()
            .filter(Layer.Box.class::isInstance)
            .map(box -> ((Layer.Box) box).label())
            .sorted()
            .toList());
  }

  @Test
  void aFlatDiagramIsNotStretchedToFillItsChart() {
    Chart chart =
        parts()
            .system("row", "series", "", "pipe fuse")
            .run()
            .ok("row")
            .chart("diagram")
            .orElseThrow();
    Layer.Series corner = (Layer.Series) chart.layers().get(0);
    Layer.Series opposite = (Layer.Series) chart.layers().get(1);
    assertEquals(1.9, (opposite.x()[0] - corner.x()[0]) / (corner.y()[0] - opposite.y()[0]), 1e-9);
  }

  /** A repaired pair lasts (3λ + μ)/(2λ²), and a series of n Weibull parts n^(−1/shape) of one. */
  @Test
  void extremeSystemsKeepTheirDigits() {
    Studies run =
        new StudyDraft()
            .component("pump", "repairable", "failureRate=1e-9 repairRate=1")
            .system("pair", "parallel", "", "pump*2")
            .component("link", "weibull", "shape=0.5 scale=1")
            .system("chain", "series", "", "link*1000000")
            .run();
    assertClose((3e-9 + 1) / 2e-18, run.value("pair", "meanLife"), 1e-9);
    assertClose(Math.pow(1e-9 / (1 + 1e-9), 2), run.value("pair", "unavailability"), 1e-9);
    assertClose(2e-12, run.value("chain", "meanLife"), 1e-9);
  }

  @Test
  void impossibleSystemsAreRefused() {
    Studies run =
        new StudyDraft()
            .component("fuse", "exponential", "rate=1")
            .system("outer", "series", "", "fuse inner")
            .system("inner", "parallel", "", "outer")
            .system("greedy", "k-out-of-n", "required=4", "fuse*3")
            .system("short", "consecutive", "run=4", "fuse*3")
            .run();
    run.assertFails("outer", "contains itself");
    run.assertFails("greedy", "requires 4 working parts, but it has only 3");
    run.assertFails("short", "has only 3");
  }

  /** Three failures within one repair take some 3e8 h to come together. */
  @Test
  void aLifeTooLongToSimulateStillHasAReliabilityAndAnAvailability() {
    Studies run =
        new StudyDraft()
            .component("pump", "staged-repair", "failureRate=0.001 repairRate=1 stages=Infinity")
            .system("pumps", "parallel", "", "pump*3")
            .analysis("at", "availability", "subject=pumps", "times=1000")
            .run();
    assertClose(Math.pow(1001, -3), run.cell("at", "availability", 0, "meanScore"), 1e-9);
    assertWithinNoise(1 - 999 * 3 * Math.pow(1001, -3), run.quantity("at", "reliability"));
  }

  @Test
  void ratesAreTransitionsOverTime() {
    Studies run =
        new StudyDraft()
            .data(
                "log",
                "table",
                "unit,from_state,to_state,duration A,good,worn,10 A,worn,failed,4 A,failed,good,1"
                    + " A,good,failed,25 A,failed,good,3 B,good,worn,5 B,worn,good,4 B,good,,10")
            .fit("ready", "partial-repair", "log", "")
            .fit("general", "markov", "log", "states=good worn failed scores=0 0 1")
            .data("odd", "table", "from_state,to_state,duration good,worn,1 failed,worn,1")
            .fit("impossible", "partial-repair", "odd", "")
            .run();
    assertClose(2.0 / 50, run.value("ready", "wearRate"), 1e-12);
    assertClose(
        Math.sqrt(2) / 50, run.quantity("ready", "wearRate").standardError().orElseThrow(), 1e-3);
    assertClose(1.0 / 8, run.value("general", "rates[2,3]"), 1e-12);
    assertClose(run.value("ready", "aic"), run.value("general", "aic"), 1e-12);
    run.assertFails("impossible", "from \"failed\" to \"worn\"");
  }
}
