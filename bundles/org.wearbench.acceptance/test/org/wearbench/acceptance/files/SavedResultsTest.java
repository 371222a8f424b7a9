package org.wearbench.acceptance.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wearbench.core.Monitor;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.export.ReviewCopy;
import org.wearbench.engine.review.Verification;
import org.wearbench.engine.saved.SavedResults;
import org.wearbench.engine.saved.Standing;
import org.wearbench.model.StudyResource;
import org.wearbench.report.JsonReport;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.StudyResult;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.Workbooks;

/** Results that are saved in a study, marked when stale, exported and verified. */
class SavedResultsTest {
  static final String LIVES = "Hours;Status\n12;F\n19,5;F\n27;F\n34;F\n48;F\n50;S\n";
  static final String ELEMENTS =
      """
      <!-- Seals -->
      <dataset id="lives" kind="lifetimes" source="lives.csv"><column role="time" name="Hours"/></dataset>
      <process id="law" kind="weibull" dataset="lives"><parameter name="shape" value="2.50"/></process>
      <component id="seal" process="law"/>
      <system id="pair" kind="parallel"><part subject="seal" count="2"/></system>
      <costs id="site" preventive="1" corrective="5"/>
      <policy id="wait" kind="run-to-failure" subject="seal" costs="site"/>
      <policy id="age" kind="age-replacement" subject="seal" costs="site"><parameter name="age" value="20"/></policy>\
      """;

  @TempDir Path folder;

  private Path file;

  @BeforeEach
  void runAndSave() throws IOException {
    Files.writeString(folder.resolve("lives.csv"), LIVES);
    file = Files.writeString(folder.resolve("a.study"), Studies.document(ELEMENTS));
    save(List.of());
  }

  @Test
  void resultsReadBackExactlyAndASecondRunChangesNoByte() throws IOException {
    String text = Files.readString(file);
    assertEquals(json(Studies.run(file).all()), json(SavedResults.of(study(file)).result()));
    assertEquals(Map.of(), notCurrent());
    assertEquals(List.of(), verify(file).differences());
    save(List.of());
    assertEquals(text, Files.readString(file));
  }

  @Test
  void anEditMakesStaleOnlyWhatDependsOnIt() throws IOException {
    edit("<!-- Seals -->", "<!-- Pump seals -->");
    edit("<component id=\"seal\"", "<component note=\"Checked.\" id=\"seal\"");
    assertEquals(Map.of(), notCurrent());
    edit("corrective=\"5\"", "corrective=\"6\"");
    assertEquals(
        Map.of("site", Standing.STALE, "wait", Standing.STALE, "age", Standing.STALE),
        notCurrent());
    StudyResult marked = SavedResults.of(study(file)).marked();
    assertEquals(
        List.of(), marked.comparisons().get(0).result().messages(Message.Severity.FINDING));
    assertFalse(verify(file).passed());
  }

  @Test
  void aNewRivalMakesTheRankingStale() throws IOException {
    edit(
        "<costs ",
        "<policy id='block' kind='block-replacement' subject='seal' costs='site'/><costs ");
    SavedResults saved = SavedResults.of(study(file));
    assertEquals(Standing.STALE, saved.standing(saved.result().comparisons().get(0)));
  }

  @Test
  void changedDataMakeResultsStaleAndAbsentDataLeaveThemUnchecked() throws IOException {
    Files.writeString(folder.resolve("lives.csv"), LIVES.replace("\n", "\r\n"));
    assertEquals(Map.of(), notCurrent());
    Files.writeString(folder.resolve("lives.csv"), LIVES.replace("48", "49"));
    assertEquals(Set.of("lives", "law", "seal", "pair", "wait", "age"), notCurrent().keySet());
    assertEquals(Standing.STALE, notCurrent().get("age"));
    Files.delete(folder.resolve("lives.csv"));
    assertEquals(Standing.UNCHECKED, notCurrent().get("age"));
    String text = Files.readString(file);
    save(List.of());
    assertEquals(text, Files.readString(file), "a run without the data must not wipe the results");
    assertFalse(verify(file).passed());
  }

  @Test
  void aRunOfOneElementKeepsTheOtherResults() throws IOException {
    String text = Files.readString(file);
    save(List.of("wait"));
    assertEquals(text, Files.readString(file));
  }

  @Test
  void everyEditOfASavedNumberOrSentenceIsCaught() throws IOException {
    String text = Files.readString(file);
    Engine engine = new Engine(Catalogues.installed());
    List<MatchResult> places =
        Pattern.compile(
                "(?:<value [^>]*? (?:value|upper)=\"|<row>|<message [^>]*>| y=\")[^<\\d]*?([1-8])")
            .matcher(text)
            .results()
            .toList();
    assertTrue(places.size() > 30);
    for (MatchResult place : places) {
      StudySpec edited =
          StudySpec.of(
              StudyResource.parse(
                  text.substring(0, place.start(1)) + "9" + text.substring(place.end(1)), file));
      assertFalse(Verification.of(edited, engine, 1, Monitor.SILENT).passed(), place::group);
    }
  }

  @Test
  void aWrongResultUnderAGoodChecksumIsCaughtByComputingAgain() throws IOException {
    StudyResource document = StudyResource.open(file);
    StudySpec study = StudySpec.of(document);
    StudyResult run = Studies.run(file).all();
    Result wrong = run.element("wait").orElseThrow().result();
    ElementResult age = run.element("age").orElseThrow();
    SavedResults.store(
        document,
        study,
        new StudyResult(
            study.name(),
            study.units(),
            study.seed(),
            List.of(
                new ElementResult(
                    age.element(),
                    wrong,
                    age.inputs(),
                    age.fingerprint(),
                    age.seed(),
                    age.versions())),
            List.of(),
            List.of()));
    document.save();
    assertEquals(Map.of(), notCurrent());
    assertTrue(
        verify(file).differences().stream()
            .anyMatch(
                difference ->
                    difference.id().equals("age")
                        && difference.text().startsWith("The value costRate: saved")));
  }

  @Test
  void anExportStandsAlone() throws IOException {
    Files.write(folder.resolve("lives.csv"), Workbooks.of(false, "S", LIVES.replace(';', '|')));
    String text = Files.readString(file);
    Path copy = Files.createDirectory(folder.resolve("mail")).resolve("b.study");
    ReviewCopy.of(StudyResource.open(file), copy, Catalogues.installed(), 1, Monitor.SILENT)
        .document()
        .create();
    double rate = Studies.run(file).value("age", "costRate");
    Files.delete(folder.resolve("lives.csv"));
    assertEquals(List.of(), verify(copy).differences());
    assertEquals(rate, Studies.run(copy).value("age", "costRate"));
    assertEquals(text, Files.readString(file));
  }

  private static String json(StudyResult result) throws IOException {
    StringWriter out = new StringWriter();
    JsonReport.write(result, out);
    return out.toString();
  }

  private static StudySpec study(Path path) throws IOException {
    return StudySpec.of(StudyResource.open(path));
  }

  private static Verification verify(Path path) throws IOException {
    return Verification.of(study(path), Catalogues.installed(), 1, Monitor.SILENT);
  }

  private void save(List<String> only) throws IOException {
    StudyResource document = StudyResource.open(file);
    StudySpec study = StudySpec.of(document);
    SavedResults.store(
        document, study, new Engine(Catalogues.installed()).run(study, only, 1, Monitor.SILENT));
    document.save();
  }

  private void edit(String old, String text) throws IOException {
    Files.writeString(file, Files.readString(file).replaceFirst(Pattern.quote(old), text));
  }

  private Map<String, Standing> notCurrent() throws IOException {
    SavedResults saved = SavedResults.of(study(file));
    return saved.result().elements().stream()
        .map(ElementResult::id)
        .filter(id -> saved.standing(id) != Standing.CURRENT)
        .collect(Collectors.toMap(id -> id, saved::standing));
  }
}
