package org.wearbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.cli.CommandLineTest.call;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wearbench.testsupport.Studies;

/** What a reviewer is told of two versions of a study. */
class CompareCommandTest {
  private static final String LIVES = "Hours,Status\n12,F\n19.5,F\n27,F\n34,F\n48,F\n50,S\n";
  private static final String ELEMENTS =
      """
      <dataset id="lives" kind="lifetimes" source="lives.csv"/>
      <process id="law" kind="weibull" dataset="lives"><parameter name="shape" value="2.50"/></process>
      <component id="seal" process="law"/>
      <costs id="site" preventive="1" corrective="5"/>
      <policy id="wait" kind="run-to-failure" subject="seal" costs="site"/>
      <policy id="age" kind="age-replacement" subject="seal" costs="site"><parameter name="age" value="20"/></policy>
      """;

  @TempDir Path folder;

  @Test
  void spellingCommentsAndEmbeddingAreNoDifference() throws IOException {
    Path old = saved("old", ELEMENTS, LIVES);
    call("compare", old, saved("new", "<!-- Checked -->" + ELEMENTS.replace("2.50", "2.5"), LIVES))
        .ends(0);
    call("export", old, folder.resolve("copy.study")).ends(0);
    call("compare", old, folder.resolve("copy.study")).ends(0);
  }

  @Test
  void dataModelsAndPricesComeBeforeResultsAndTheDecision() throws IOException {
    Path changed =
        saved(
            "new",
            ELEMENTS.replace("2.50", "2").replace("\"5\"", "\"1.1\""),
            LIVES.replace("48", "84"));
    String said = call("compare", saved("old", ELEMENTS, LIVES), changed).ends(1).out();
    List<Integer> places =
        Stream.of(
                "1 row is new: time 84",
                "shape was 2.50, and is 2.",
                "corrective was 5, and is 1.1.",
                "costRate was",
                "the cheapest policy was age, and is wait")
            .map(said::indexOf)
            .toList();
    assertEquals(places.stream().filter(place -> place > 0).sorted().toList(), places, said);
  }

  @Test
  void simulationNoiseIsSetApart() throws IOException {
    Path old =
        saved(
            "old",
            ELEMENTS.replace("</policy>", "<simulator kind='monte-carlo'/></policy>"),
            LIVES);
    Path seeded =
        Files.writeString(
            old.resolveSibling("seeded.study"),
            Files.readString(old).replaceFirst("seed=\"1\"", "seed=\"2\""));
    call("run", seeded, "--save").ends(0);
    String said = call("compare", old, seeded).ends(1).out();
    assertTrue(
        said.indexOf("age: costRate was") > said.indexOf("Within the numerical or simulation error")
            && said.endsWith("1 difference.\n"),
        said);
  }

  @Test
  void itNeedsNeitherPlugInsNorTheOldDataFile() throws IOException {
    Path old = saved("old", ELEMENTS, LIVES);
    Path now = saved("new", ELEMENTS, LIVES.replace("48", "49"));
    Files.delete(old.resolveSibling("lives.csv"));
    assertTrue(call("compare", old, now).ends(1).out().contains("its file was not the same"));
    Files.writeString(now, Files.readString(now).replace("weibull", "acme"));
    assertTrue(call("compare", old, now).ends(1).out().contains("kind was weibull, and is acme"));
    call("compare", now, now).ends(0);
  }

  @Test
  void aFileThatGitAddsIsComparedWithNothing() throws IOException {
    Path study = saved("new", ELEMENTS, LIVES);
    assertTrue(call("compare", "/dev/null", study).ends(1).out().contains("this policy is added"));
    call("compare", folder.resolve("absent.study"), study).ends(2, "absent.study");
  }

  private Path saved(String name, String elements, String rows) throws IOException {
    Path place = Files.createDirectory(folder.resolve(name));
    Files.writeString(place.resolve("lives.csv"), rows);
    Path study = Files.writeString(place.resolve("a.study"), Studies.document(elements));
    call("run", study, "--save").ends(0);
    return study;
  }
}
