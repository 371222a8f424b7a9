package org.wearbench.systems.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wearbench.testsupport.Studies.assertClose;
import static org.wearbench.testsupport.Studies.assertWithinNoise;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wearbench.core.result.Quantity;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

/** Standby groups against closed forms, and each method against another. */
class StandbyTest {
  private static StudyDraft parts() {
    return new StudyDraft()
        .component("fuse", "exponential", "rate=1")
        // Not quite exponential, so that no chain is used.
        .component("lamp", "weibull", "shape=1.000000001 scale=1")
        .component("valve", "weibull", "shape=2 scale=2")
        .component("link", "weibull", "shape=0.5 scale=1")
        .component("liner", "gamma", "shape=4 rate=1", "threshold=6")
        .component("pump", "repairable", "failureRate=1 repairRate=5");
  }

  @Test
  void coldSparesAddTheirLives() {
    Studies run = parts().system("group", "standby", "switchSuccess=0.9", "liner valve link").run();
    double exact =
        run.value("liner", "meanLife")
            + 0.9 * run.value("valve", "meanLife")
            + 0.81 * run.value("link", "meanLife");
    Quantity mean = run.quantity("group", "meanLife");
    assertClose(exact, mean.value(), 1e-4);
    assertEquals(exact, mean.value(), mean.error().orElseThrow());
  }

  @Test
  void hotSparesAreInParallelEvenWhereFailureIsRare() {
    Studies run =
        parts()
            .system("hot", "standby", "dormancy=1 missionTime=0.01", "valve*2 lamp")
            .system("parallel", "parallel", "missionTime=0.01", "valve*2 lamp")
            .run();
    for (String value : List.of("meanLife", "probability")) {
      assertClose(run.value("parallel", value), run.value("hot", value), 1e-5);
    }
    assertClose(
        run.cell("parallel", "importance", 0, "birnbaum"),
        run.cell("hot", "importance", 0, "birnbaum"),
        1e-4);
  }

  /**
   * Two of five hot parts, and two places with four cold spares at a constant rate, whose failures
   * are Poisson. With errors from 12 repeats, each check wrongly fails under once in 100 seeds.
   */
  @Test
  void failuresTooRareForTheHistoriesAreFound() {
    Studies run =
        parts()
            .system("hot", "standby", "required=2 dormancy=1 missionTime=0.2", "valve*5")
            .system("vote", "k-out-of-n", "required=2 missionTime=0.2", "valve*5")
            .system("cold", "standby", "required=2 missionTime=0.01", "lamp*6")
            .run();
    Map.of("hot", run.value("vote", "probability"), "cold", 2.6226e-11)
        .forEach(
            (id, exact) -> {
              Quantity found = run.quantity(id, "probability");
              assertEquals(exact, found.value(), 4 * found.standardError().orElseThrow(), id);
              assertEquals(0, Math.log10(found.value() / exact), 0.5, id);
            });
  }

  /** The two simulated values each wrongly fail 6 times in 100,000 seeds. */
  @Test
  void theGridAndTheSimulationAgreeWithTheChain() {
    String rule = "switchSuccess=0.8 dormancy=0.3 missionTime=1";
    Studies run =
        parts()
            .system("chain", "standby", rule, "fuse*4")
            .system("grid", "standby", rule, "lamp*4")
            .system("two", "standby", rule + " required=2", "fuse*4")
            .system("simulated", "standby", rule + " required=2", "lamp*4")
            .run();
    for (String value : List.of("meanLife", "missionReliability")) {
      assertClose(run.value("chain", value), run.value("grid", value), 1e-6);
      assertWithinNoise(run.value("two", value), run.quantity("simulated", value));
    }
  }

  /**
   * A cold pair with repair lasts (2λ + μ)/λ². With a crew each, it is down 1/(1 + 2r + 2r²), r =
   * μ/λ.
   */
  @Test
  void aRepairedPartBecomesASpare() {
    Studies run =
        parts()
            .system("pair", "standby", "", "pump*2")
            .system("nested", "parallel", "", "pair")
            .system("mixed", "standby", "", "pump valve")
            .run();
    for (String id : List.of("pair", "nested")) {
      assertClose(7, run.value(id, "meanLife"), 1e-9);
      assertClose(1.0 / 61, run.value(id, "unavailability"), 1e-9);
    }
    run.assertFails("mixed", "repairable parts", "plant");
  }

  /** This wrongly fails 6 times in 100,000 seeds. */
  @Test
  void aUnitThatAllMembersShareRunsThroughout() {
    Studies run =
        parts()
            .element(
                "system",
                "train",
                "kind=series",
                "<part subject='valve'/><part subject='fuse' tag='supply'/>")
            .system("trains", "standby", "", "train*2")
            .system("valves", "standby", "", "valve*2")
            .system("factored", "series", "", "valves fuse")
            .run();
    assertWithinNoise(run.value("factored", "meanLife"), run.quantity("trains", "meanLife"));
  }
}
