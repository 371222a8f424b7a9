package org.wearbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.testsupport.Studies.assertClose;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wearbench.testsupport.CommandCall;
import org.wearbench.testsupport.Studies;

class CommandLineTest {
  private static final String PLAIN =
      """
      <process id="wear" kind="gamma"><parameter name="shape" value="2"/><parameter name="rate" value="1"/></process>
      <component id="unit" process="wear" threshold="20"/>
      <costs id="site" preventive="100" corrective="100"/>
      <policy id="age" kind="age-replacement" subject="unit" costs="site"/>
      """;
  private static final String HOSTILE = "=1+1</title><script>alert(1)</script>&\"";

  @TempDir Path folder;

  private Path study(String elements) throws IOException {
    return Files.writeString(folder.resolve("a.study"), Studies.document(elements));
  }

  @Test
  void runPrintsForAPersonAndLeavesTheStudyAlone() throws IOException {
    Path study = study(PLAIN);
    CommandCall call = call("run", study).ends(0);
    // The mean life of a gamma process is about (rate · threshold + 1/2)/shape.
    assertTrue(
        call.out().contains("10.25 h")
            && call.out().contains("Recommendation")
            && call.out().contains("run to failure"),
        call.out());
    assertEquals(Studies.document(PLAIN), Files.readString(study));
  }

  @Test
  void jsonIsStrictAndSpellsInfinity() throws IOException {
    JsonObject age =
        call("run", study(PLAIN), "--format", "json")
            .ends(0)
            .json()
            .getAsJsonObject("results")
            .getAsJsonObject("age");
    assertEquals("ok", age.get("status").getAsString());
    assertEquals(
        new JsonPrimitive("Infinity"),
        age.getAsJsonObject("values").getAsJsonObject("age").get("value"));
    assertClose(
        100 / 10.25,
        age.getAsJsonObject("values").getAsJsonObject("costRate").get("value").getAsDouble(),
        1e-8);
  }

  @Test
  void onlyComputesAnElementAndWhatItNeeds() throws IOException {
    assertEquals(
        Set.of("wear", "unit"),
        call("run", study(PLAIN), "--only", "unit", "--format=json")
            .ends(0)
            .json()
            .getAsJsonObject("results")
            .keySet());
    call("run", study(PLAIN), "--only", "unti").ends(2, "Did you mean \"unit\"?");
  }

  @Test
  void neitherThreadsNorLocaleChangeAByte() {
    Path study = Studies.ROOT.resolve("examples/first-study.study");
    String expected = call("run", study, "--format", "json", "--threads", 1).ends(0).out();
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertEquals(expected, call("run", study, "--format", "json", "--threads", 3).out());
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void aFailedElementGivesOneAndAWrongCallTwo() throws IOException {
    Path study = study(PLAIN + "<process id=\"other\" kind=\"gama\"/>");
    assertTrue(
        call("run", study)
            .ends(1, "process \"other\"", "Did you mean \"gamma\"?")
            .out()
            .contains("10.25 h"));
    call("check", study).ends(1, "\"other\"");
    call("check", study(PLAIN)).ends(0);
    call("run", folder.resolve("absent.study")).ends(2, "absent.study", "no such file");
    call("run", study(PLAIN + PLAIN)).ends(2, "Line 6", "already used");
    call("run", study("<process")).ends(2, "Line ");
    call("run", study(PLAIN), "--threads", 0).ends(2, "--threads");
    call("run", study(PLAIN), "--format", "xml").ends(2, "--format");
    call("frobnicate").ends(2, "--help");
  }

  @Test
  void aWarningOfCheckNamesItsElement() throws IOException {
    String plant =
        """
        <system id="line" kind="series"><part subject="unit" capacity="3"/></system>
        <policy id="north" kind="plant" subject="line" costs="site">
          <parameter name="demand" value="4"/>
          <task name="unit" subject="unit" kind="run-to-failure" costs="site"/>
        </policy>
        """;
    call("check", study(PLAIN + plant)).ends(0, "warning: policy \"north\": The demand of 4");
  }

  @Test
  void aReportNeverReplacesTheStudy() throws IOException {
    Path study = study(PLAIN);
    call("run", study, "--report", study).ends(2, "would be lost");
    call("run", study, "--report", folder.resolve("absent/a.html")).ends(2, "a folder that exists");
    assertEquals(Studies.document(PLAIN), Files.readString(study));
  }

  @Test
  void verifyCatchesAnEditedResult() throws IOException {
    Path study = study(PLAIN);
    call("verify", study).ends(1);
    call("run", study, "--save").ends(0);
    call("verify", study).ends(0);
    Files.writeString(
        study,
        Files.readString(study).replaceFirst("(name=\"meanLife\"[^>]*? value=\")10", "$111"));
    assertTrue(call("verify", study).ends(1).out().contains("unit: "));
  }

  @Test
  void aNewStudyIsExportedAndVerifiedWithoutItsData() throws IOException {
    Path data =
        Files.copy(
            Studies.ROOT.resolve("examples/data/first-study.csv"), folder.resolve("wear.csv"));
    Path study = folder.resolve("new.study");
    Path copy = folder.resolve("copy.study");
    assertTrue(
        call(
                "new",
                study,
                "--data",
                data,
                "--threshold",
                4,
                "--cost",
                "preventive=10",
                "--cost",
                "corrective=90")
            .ends(0)
            .out()
            .contains("Recommendation"));
    String written = Files.readString(study);
    call("new", study, "--data", data).ends(2, "never overwritten");
    call("export", study, study).ends(2, "never overwritten");
    assertEquals(written, Files.readString(study));
    call("export", study, copy).ends(0);
    Files.delete(data);
    call("verify", copy).ends(0);
  }

  @Test
  void kindsAreListedAndExplained() {
    assertTrue(call("kinds").ends(0).out().contains("periodic-inspection"));
    assertTrue(call("kinds", "wiener").ends(0).out().contains("drift: "));
    call("kinds", "weiner").ends(2, "Did you mean \"wiener\"?");
  }

  @Test
  void usersTextStaysText()
      throws IOException, ParserConfigurationException, org.xml.sax.SAXException {
    String typed = HOSTILE.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    Path study =
        study(
            PLAIN.replace(
                    "id=\"age\"",
                    "id=\"../../age\" name=\"" + typed + "\" note=\"" + typed + "&#x9B;2J\"")
                + "<policy id=\"never\" kind=\"run-to-failure\" subject=\"unit\" costs=\"site\"/>");
    Path files = folder.resolve("files");
    call("run", study, "--report", folder.resolve("a.html"), "--files", files).ends(0);
    String page = Files.readString(folder.resolve("a.html"));
    assertFalse(
        page.contains("<script")
            || page.contains("\u009B")
            || Pattern.compile("(src|href)=\"[^#]").matcher(page).find());
    assertTrue(page.contains("&lt;script&gt;") && page.contains("<svg"));
    List<Integer> order =
        Stream.of("Recommendation", "Warnings", "Assumptions", "Contents")
            .map(title -> page.indexOf(">" + title + "</h2>"))
            .toList();
    assertEquals(order.stream().filter(place -> place > 0).sorted().toList(), order);
    assertTrue(Files.readString(files.resolve("unit-site-ranking.csv")).contains("\"'=1+1"));
    assertTrue(Files.exists(files.resolve("______age-values.csv")));
    try (DirectoryStream<Path> charts = Files.newDirectoryStream(files, "*.svg")) {
      for (Path chart : charts) {
        assertEquals(
            0,
            DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(chart.toFile())
                .getElementsByTagName("script")
                .getLength());
      }
    }
  }

  static CommandCall call(Object... arguments) {
    return CommandCall.of(Main::execute, arguments);
  }
}
