package org.wearbench.systems.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.wearbench.testsupport.Studies.assertClose;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.Subject;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

/** Tags, networks and common causes against closed forms, and what they refuse. */
class SharedUnitsTest {
  private static final String MISSION = StudyDraft.parameters("missionTime=1");

  private static StudyDraft parts() {
    return new StudyDraft()
        .component("fuse", "exponential", "rate=1")
        .component("valve", "weibull", "shape=2 scale=2")
        .component("pump", "repairable", "failureRate=1 repairRate=5")
        .component(
            "fan",
            "partial-repair",
            "wearRate=1 failureRate=0.2 wornFailureRate=1 recoveryRate=1 repairRate=2 wornScore=0.5");
  }

  @Test
  void copiesOfASubsystemShareItsTagsEvenWithRepairs() {
    Studies run =
        parts()
            .element(
                "system",
                "train",
                "kind=series",
                "<part subject='pump'/><part subject='fuse' tag='supply'/>")
            .system("trains", "parallel", "missionTime=1", "train*2")
            .system("outer", "series", "", "trains")
            .system("pumps", "parallel", "", "pump*2")
            .system("factored", "series", "missionTime=1", "pumps fuse")
            .run();
    for (String value : List.of("meanLife", "missionReliability", "probability", "cutSets")) {
      assertClose(run.value("factored", value), run.value("trains", value), 1e-9);
    }
    Table cutSets = run.ok("outer").table("cutSets").orElseThrow();
    assertEquals(
        Set.of(Cell.of("supply"), Cell.of("trains/train 1/pump + trains/train 2/pump")),
        Set.of(cutSets.cell(0, "events"), cutSets.cell(1, "events")));
  }

  /**
   * A repaired pair with own rate a and common rate c lasts (3a + c + μ)/((2a + c)(a + c) + cμ).
   */
  @Test
  void aCommonCauseStrikesRepairablePartsAndTaggedOnesWhereverTheyStand() {
    Studies run =
        parts()
            .system("pumps", "parallel", "beta=0.2", "pump*2")
            .element(
                "system",
                "pair",
                "kind=parallel",
                StudyDraft.parameters("beta=0.3")
                    + "<part subject='fuse' tag='a'/><part subject='fuse'/>")
            .element(
                "system",
                "either",
                "kind=parallel",
                MISSION + "<part subject='pair'/><part subject='fuse' tag='a'/>")
            .system("as-one", "parallel", "beta=1", "valve*3")
            .run();
    assertClose((2.4 + 0.2 + 5) / (1.8 + 0.2 * 5), run.value("pumps", "meanLife"), 1e-9);
    assertClose(
        Math.exp(-0.3) * (1 - Math.pow(1 - Math.exp(-0.7), 2)),
        run.value("either", "missionReliability"),
        1e-12);
    assertClose(run.value("valve", "meanLife"), run.value("as-one", "meanLife"), 1e-8);
  }

  /** By its self-duality, this grid of links that each work half the time works half the time. */
  @Test
  void aGridOfEightyFiveLinksIsExact() {
    int size = 7;
    StringBuilder links = new StringBuilder(StudyDraft.parameters("missionTime=" + Math.log(2)));
    BiFunction<Integer, Integer, String> node =
        (x, y) -> x == 0 ? "in" : x == size ? "out" : x + "-" + y;
    for (int x = 0; x < size; x++) {
      for (int y = 0; y < size; y++) {
        String start = "<part subject='fuse' from='" + node.apply(x, y) + "' to='";
        links.append(start + node.apply(x + 1, y) + "'/>");
        links.append(x > 0 && y > 0 ? start + node.apply(x, y - 1) + "'/>" : "");
      }
    }
    Subject grid =
        parts()
            .element("system", "grid", "kind=network", links.toString())
            .view()
            .model("grid", Subject.class);
    assertClose(0.5, grid.life().reliability(Math.log(2)), 1e-12);
  }

  @Test
  void whatCannotBeComputedIsRefusedByName() {
    String north = "<part subject='fuse' tag='north'/>";
    Studies run =
        parts()
            .element("system", "inner", "kind=series", north)
            .element(
                "system",
                "mixed",
                "kind=series",
                "<part subject='inner'/><part subject='valve' tag='north'/>")
            .element(
                "system", "counted", "kind=series", "<part subject='fuse' tag='north' count='2'/>")
            .element(
                "system",
                "apart",
                "kind=network",
                "<part subject='fuse' from='in' to='a'/><part subject='fuse' from='b' to='out'/>")
            .element(
                "system",
                "spur",
                "kind=network",
                "<part subject='fuse' from='in' to='out'/><part subject='fuse' from='in' to='otu'/>")
            .element("system", "meant", "kind=series", "<part subject='fuse' from='in' to='out'/>")
            .element("system", "spares", "kind=standby", north + "<part subject='fuse'/>")
            .system("leaky", "series", "", "spares inner")
            .element("system", "scored", "kind=series", north + north + "<part subject='fan'/>")
            .system("unlike", "parallel", "beta=0.1", "fuse valve")
            .run();
    run.assertFails(
        "mixed", "\"north\" is on two different subjects", "\"fuse\" in \"inner\"", "\"valve\"");
    run.assertFails("counted", "a count of 2");
    run.assertFails("apart", "No path", "in, a");
    run.assertSays("spur", "otu");
    run.assertFails("meant", "\"from\"");
    run.assertFails("leaky", "standby group \"spares\" shares the tag \"north\"");
    run.assertFails("scored", "\"fan\" has fractional damage scores");
    run.assertFails("unlike", "must have one law");
  }
}
