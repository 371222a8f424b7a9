package org.wearbench.systems.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.wearbench.testsupport.Studies.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.Subject;
import org.wearbench.support.faulttree.OpenPsaWriter;
import org.wearbench.support.structure.Structure;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.StudyDraft;

/** Seeded structures of every kind against the sum over all their states, and against SCRAM. */
class RandomStructureTest {
  private static final Pattern PROBABILITY =
      Pattern.compile("<sum-of-products[^>]* probability=\"(.*?)\"");

  @TempDir Path folder = Path.of("");

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void chancesCutSetsAndImportancesAreSumsOverAllStates(boolean negations) {
    for (int seed = 0; seed < 40; seed++) {
      RandomStructure structure = new RandomStructure(seed, negations);
      Result result = structure.draft.view().result("s0");
      assertFalse(result.failed(), seed + ": " + result.messages());
      double top = structure.chance(structure.down);
      assertEquals(top, result.value("probability").orElseThrow().value(), 1e-12 * top);
      result.value("missionReliability").ifPresent(up -> assertClose(1 - top, up.value(), 1e-12));
      checkCutSets(structure, result);
      Table events = result.table("events").orElseThrow();
      for (int row = 0; row < events.rows().size(); row++) {
        String name = ((Cell.Text) events.cell(row, "event")).text();
        double chance = number(events, row, "probability");
        int bit =
            IntStream.range(0, structure.chances.size())
                .filter(i -> Math.abs(structure.chances.get(i) - chance) < 1e-12)
                .map(i -> 1 << i)
                .sum();
        double ifDown = structure.chance(failed -> structure.down.test(failed | bit));
        double ifUp = structure.chance(failed -> structure.down.test(failed & ~bit));
        assertEquals(ifDown - ifUp, number(events, row, "birnbaum"), 1e-12, name);
        if (top > 0) {
          assertEquals(1 - ifUp / top, number(events, row, "fussellVesely"), 1e-9, name);
          assertEquals(ifDown / top, number(events, row, "achievementWorth"), 1e-9 / top, name);
          assertEquals(
              ifUp / top, 1 / number(events, row, "reductionWorth"), 1e-9 * ifUp / top, name);
        }
      }
    }
  }

  private static void checkCutSets(RandomStructure structure, Result result) {
    List<Double> chances =
        structure.cutSets().stream()
            .map(set -> structure.chance(failed -> (failed & set) == set))
            .sorted(Comparator.reverseOrder())
            .toList();
    assertEquals(chances.size(), result.value("cutSets").orElseThrow().value());
    Table listed = result.table("cutSets").orElseThrow();
    assertEquals(Math.min(50, chances.size()), listed.rows().size());
    for (int row = 0; row < listed.rows().size(); row++) {
      assertClose(chances.get(row), number(listed, row, "probability"), 1e-7);
    }
  }

  /** SCRAM prints six digits. */
  @Test
  void anExportedSystemHasTheSameChanceHereAndInScram() throws IOException, InterruptedException {
    boolean installed =
        Arrays.stream(System.getenv().getOrDefault("PATH", "").split(":"))
            .anyMatch(place -> Files.isExecutable(Path.of(place, "scram")));
    for (int seed = 0; seed < 16; seed++) {
      RandomStructure structure = new RandomStructure(seed, seed % 4 == 0);
      Structure system =
          structure.draft.view().model("s0", Subject.class).as(Structure.class).orElseThrow();
      Path file =
          Files.writeString(
              folder.resolve(seed + ".xml"), OpenPsaWriter.write(system.faultTree(), "s0"));
      double top = structure.chance(structure.down);
      Studies again =
          Studies.run(
              "<system id='tree' kind='fault-tree' source='"
                  + file
                  + "'>"
                  + StudyDraft.parameters("missionTime=" + RandomStructure.MISSION)
                  + "</system>");
      assertEquals(top, again.value("tree", "probability"), 1e-10 * top);
      if (installed) {
        assertEquals(top, scram(file), 1e-5 * top, "seed " + seed);
      }
    }
    assumeTrue(installed, "SCRAM is not installed.");
  }

  private static double scram(Path file) throws IOException, InterruptedException {
    Path report = file.resolveSibling("report.txt");
    new ProcessBuilder(
            "scram",
            "--bdd",
            "--probability",
            "true",
            "--mission-time",
            String.valueOf(RandomStructure.MISSION),
            file.toString())
        .redirectErrorStream(true)
        .redirectOutput(report.toFile())
        .start()
        .waitFor();
    String text = Files.readString(report);
    Matcher found = PROBABILITY.matcher(text);
    assertTrue(found.find(), text);
    return Double.parseDouble(found.group(1));
  }

  private static double number(Table table, int row, String column) {
    return ((Cell.Figure) table.cell(row, column)).value();
  }
}
