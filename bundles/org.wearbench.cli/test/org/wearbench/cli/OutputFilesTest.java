package org.wearbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.cli.CommandLineTest.call;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wearbench.testsupport.CommandCall;
import org.wearbench.testsupport.Studies;

/** The files that a run writes. */
class OutputFilesTest {
  private static final String PRICES = "<costs id='%s' preventive='1'/>";

  @TempDir Path folder;

  /** A file that is replaced, and not written in place, leaves its other links as they were. */
  @Test
  void filesAreReplacedWhole() throws IOException {
    Path kept = Files.writeString(folder.resolve("kept"), "good");
    Path report = Files.createLink(folder.resolve("a.html"), kept);
    Path table = Files.createLink(folder.resolve("site-values.csv"), kept);
    call("run", study(PRICES.formatted("site")), "--report", report, "--files", folder).ends(0);
    assertEquals("good", Files.readString(kept));
    assertTrue(
        Files.readString(report).endsWith("</html>\n")
            && Files.readString(table).contains("Quantity"));
  }

  @Test
  void longIdsGetShortNamesThatDiffer() throws IOException {
    String id = "a".repeat(300);
    call(
            "run",
            study(PRICES.formatted(id) + PRICES.formatted(id + "b")),
            "--files",
            folder.resolve("files"))
        .ends(0);
    try (Stream<Path> files = Files.list(folder.resolve("files"))) {
      assertEquals(2, files.count());
    }
  }

  @Test
  void controlCharactersReachNeitherJsonNorCsv() throws IOException {
    Path study =
        study(
            "<process id='law' kind='exponential'><parameter name='rate' value='1'/></process><component id='unit' process='law'/><costs id='site' corrective='1'/>"
                + "<policy id='p' name='a&#x9b;2J&#x202e;' kind='run-to-failure' subject='unit' costs='site'/>");
    CommandCall call = call("run", study, "--format", "json", "--files", folder).ends(0);
    assertFalse(
        Pattern.compile("[\\x9b\\u202e]")
            .matcher(call.out() + Files.readString(folder.resolve("unit-site-ranking.csv")))
            .find());
    assertEquals(
        "a" + (char) 0x9b + "2J" + (char) 0x202e,
        call.json().getAsJsonObject("results").getAsJsonObject("p").get("name").getAsString());
  }

  @Test
  void aSourceThatIsAnAddressGetsItsPlainMessage() throws IOException {
    call(
            "run",
            study("<dataset id='d' kind='lifetimes' source='https://example.invalid/a.csv'/>"),
            "--report",
            folder.resolve("a.html"))
        .ends(1, "not the path of a local file");
    assertTrue(Files.exists(folder.resolve("a.html")));
  }

  private Path study(String elements) throws IOException {
    return Files.writeString(folder.resolve("a.study"), Studies.document(elements));
  }
}
