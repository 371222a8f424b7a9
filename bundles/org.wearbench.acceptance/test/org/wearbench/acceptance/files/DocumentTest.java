package org.wearbench.acceptance.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wearbench.cli.Main;
import org.wearbench.testsupport.Studies;

/** What a fault in a study file does to a run. */
class DocumentTest {
  private static final String STUDY =
      Studies.document(
          """
          <component id="unit" process="wear" threshold="10"/>
          <process id="other" kind="acme-creep"/>
          <process id="wear" kind="gamma">
            <parameter name="shape" value="2"/>
            <parameter name="rate" value="2"/>
          </process>
          """);

  @TempDir Path folder;

  @Test
  void anUnknownKindFailsAloneAndASlipGetsTheNearestName() throws IOException {
    Studies run = Studies.run(write(STUDY));
    run.ok("unit");
    run.assertFails("other", "acme-creep");
    Studies.run(write(STUDY.replace("threshold=", "treshold=")))
        .assertFails("unit", "\"threshold\"");
    Studies.run(write(STUDY.replace("\"rate\"", "\"rat\""))).assertFails("wear", "\"rate\"");
  }

  @Test
  void aSourceIsARegularLocalFileWithEitherSeparator() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("my data")).resolve("a.csv"), "time\n5\n");
    String study = Studies.document("<dataset id='data' kind='lifetimes' source='%s'/>");
    Studies.run(write(study.formatted(".\\my data\\a.csv"))).ok("data");
    Studies.run(write(study.formatted("my data"))).assertFails("data", "not a regular file");
    for (String source :
        List.of("file://" + folder + "/my data/a.csv", "/" + folder + "/my data/a.csv")) {
      Studies.run(write(study.formatted(source)))
          .assertFails("data", "not the path of a local file");
    }
  }

  @Test
  void aStudyThatIsRefusedAsAWholeIsLeftUntouched() throws IOException {
    assertRefused(STUDY.replace("study:1", "study:2"), "Line 1", "newer");
    assertRefused(STUDY.replace("id=\"other\"", "id=\"wear\""), "Line 4", "line 3");
    assertRefused(
        Studies.document(
            IntStream.range(0, 9000)
                .mapToObj(
                    i -> "<system id='s" + i + "'><part subject='s" + (i + 1) + "'/></system>")
                .collect(Collectors.joining())),
        "limit of 100");
  }

  private void assertRefused(String text, String... fragments) throws IOException {
    Path file = write(text);
    StringWriter err = new StringWriter();
    assertEquals(
        2,
        Main.execute(
            new PrintWriter(new StringWriter()),
            new PrintWriter(err),
            "run",
            file.toString(),
            "--save"));
    String said = err.toString().replaceAll("\\s+", " ");
    Stream.of(fragments).forEach(fragment -> assertTrue(said.contains(fragment), said));
    assertEquals(text, Files.readString(file));
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("a.study"), text);
  }
}
