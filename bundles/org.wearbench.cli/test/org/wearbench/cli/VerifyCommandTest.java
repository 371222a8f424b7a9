package org.wearbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wearbench.cli.CommandLineTest.call;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wearbench.core.Monitor;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Quantity;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.review.Agreement;
import org.wearbench.engine.review.Discrepancy;
import org.wearbench.engine.review.Verification;
import org.wearbench.engine.saved.SavedResults;
import org.wearbench.model.StudyResource;
import org.wearbench.testsupport.CommandCall;
import org.wearbench.testsupport.Studies;

/** What verification passes, within a release and across releases. */
class VerifyCommandTest {
  private static final Path FIRST_RELEASE =
      Studies.ROOT.resolve("bundles/org.wearbench.cli/saved-by-1.0");

  /** It remembers the fresh results, so each alteration costs only the comparison. */
  private static final Engine ENGINE = new Engine(Catalogues.installed());

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"lives", "wear", "system", "units-differ"})
  void studiesOfTheFirstReleaseVerify(String name) {
    CommandCall call = call("verify", FIRST_RELEASE.resolve(name + ".study"));
    assertEquals(0, call.status(), call.out());
    assertTrue(
        call.out().contains("superseded") && call.out().contains("The fresh computation concludes"),
        call.out());
    assertFalse(
        call.out().contains("with the costs \"site\", choose"), "old sentences are not repeated");
  }

  @Test
  void costsThatAreNowSimulatedMoreSharplyVerify() {
    CommandCall call = call("verify", FIRST_RELEASE.resolve("crack.study"));
    assertEquals(0, call.status(), call.out());
    assertTrue(call.out().contains("The earlier method was less precise."), call.out());
  }

  @Test
  void limitsThatAnotherSearchMovesInTheirLastDigitsVerify() {
    CommandCall call = call("verify", FIRST_RELEASE.resolve("grades.study"));
    assertEquals(0, call.status(), call.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<value name=\"costRate\"|<value name=\"costRate\" value=\"1\"/>$0|more than once",
        "(<element [^>]*corrective=\")900|$1200|corrective",
        "(of=\"age\".*?name=\"costRate\" value=\")\\d+|$12|costRate",
        "(name=\"shape\" value=\"\\d\\.\\d\\d)\\d*|$1|shape",
        "(of=\"law\".*?standardError=\")[^\"]*|$10.001|standard error",
        "(<comparison .*?<row>1 \"age\" )\\d+|$13|row 1",
        "policies=\"age wait\"|policies=\"wait age\"|saved as wait, age",
        "(<comparison .*?severity=\"finding\"[^<]*?)\"age\"|$1\"wait\"|ranking",
        "(<comparison .*?severity=\"finding\"[^<]*?cost of )\\d+|$13|ranking",
        "<comparison .*</comparison>|$0$0|more than once"
      })
  void nothingAlteredPassesWhicheverReleaseIsClaimed(
      String pattern, String replacement, String said) throws IOException {
    for (Path study : List.of(old("lives"), saved("lives"))) {
      List<Discrepancy> found = verify(AlteredStudy.of(study, pattern, replacement)).differences();
      assertTrue(found.stream().anyMatch(each -> each.line().contains(said)), study + ": " + found);
      assertFalse(
          found.toString().contains("edited") && !said.contains("once"), "the checksum is good");
    }
  }

  @Test
  void aChartMustAgreeWithinAReleaseAndIsRebuiltAcross() throws IOException {
    String chart = "(<series [^>]*? y=\")[^ \"]*";
    assertFalse(verify(AlteredStudy.of(saved("lives"), chart, "$10.123")).passed());
    assertSuperseded(AlteredStudy.of(old("lives"), chart, "$10.123"), "not drawn now");
  }

  @Test
  void anIntervalByAnotherMethodIsSuperseded() throws IOException {
    assertSuperseded(
        AlteredStudy.of(
            old("lives"),
            "lower=\"[^\"]*\"( upper=\"[^\"]*\") interval=\"[^\"]*\"",
            "lower=\"0\"$1 interval=\"95 % Wald\""),
        "Wald");
  }

  @Test
  void messagesAreComparedByKeyAndSeverity() throws IOException {
    Path study = saved("lives");
    assertSuperseded(
        AlteredStudy.of(study, "(key=\"estimator[^>]*>)[^<]*", "$1It was fitted as usual."),
        "Estimator");
    assertFalse(
        verify(AlteredStudy.of(study, "severity=\"finding\"", "severity=\"info\"")).passed());
  }

  @Test
  void aSimulatedCostMayMoveByItsErrorButNotByAClaimedOne() throws IOException {
    Path study = old("system");
    Quantity saved =
        SavedResults.of(StudySpec.of(StudyResource.open(study)))
            .result()
            .element("simulated")
            .orElseThrow()
            .result()
            .value("cycleLength")
            .orElseThrow();
    String value =
        "(of=\"simulated\".*?name=\"cycleLength\" value=\")[^\"]*([^>]*standardError=\")[^\"]*";
    double error = saved.standardError().orElseThrow();
    Verification near =
        verify(AlteredStudy.of(study, value, "$1" + (saved.value() + error / 4) + "$2" + error));
    assertTrue(
        near.passed()
            && near.discrepancies(Agreement.WITHIN_ERROR).toString().contains("cycleLength"),
        near.discrepancies()::toString);
    assertFalse(
        verify(
                AlteredStudy.of(
                    study, value, "$1" + (saved.value() + 20 * error) + "$2" + 30 * error))
            .passed());
  }

  @Test
  void aDecisionIsJudgedByItsCost() throws IOException {
    Path study = old("lives");
    Verification far =
        verify(AlteredStudy.of(study, "(of=\"age\".*?name=\"age\" value=\")[^\"]*", "$130"));
    assertTrue(
        far.differences().toString().contains("The saved settings (age 30) cost"),
        far.differences()::toString);
    double age =
        SavedResults.of(StudySpec.of(StudyResource.open(study)))
            .result()
            .element("age")
            .orElseThrow()
            .result()
            .value("age")
            .orElseThrow()
            .value();
    Verification near =
        verify(
            AlteredStudy.of(
                study, "(of=\"age\".*?name=\"age\" value=\")[^\"]*", "$1" + age * (1 + 3e-6)));
    assertTrue(
        near.discrepancies(Agreement.WITHIN_ERROR).toString().contains("The saved settings"),
        near.discrepancies()::toString);
  }

  private static void assertSuperseded(Path study, String said) throws IOException {
    Verification found = verify(study);
    assertEquals(List.of(), found.differences());
    assertTrue(
        found.discrepancies(Agreement.SUPERSEDED).toString().contains(said),
        found.discrepancies()::toString);
  }

  private static Verification verify(Path study) throws IOException {
    return Verification.of(StudySpec.of(StudyResource.open(study)), ENGINE, 1, Monitor.SILENT);
  }

  private Path old(String name) throws IOException {
    return Files.copy(
        FIRST_RELEASE.resolve(name + ".study"),
        folder.resolve("old.study"),
        StandardCopyOption.REPLACE_EXISTING);
  }

  /** The same study, saved by this release. */
  private Path saved(String name) throws IOException {
    StudyResource document =
        StudyResource.open(FIRST_RELEASE.resolve(name + ".study"))
            .copyFor(folder.resolve("new.study"));
    StudySpec study = StudySpec.of(document);
    SavedResults.store(document, study, ENGINE.run(study));
    document.overwrite();
    return document.file();
  }

  @Test
  void aFigureThatDependsOnTheSeedIsSupersededWithinItsSpread() throws IOException {
    String cell = "(<table name=\"choices\".*?<row>\"age\" \\S+ \\S+ )\\S+";
    double regret =
        ((Cell.Figure)
                SavedResults.of(StudySpec.of(StudyResource.open(old("lives"))))
                    .result()
                    .element("sure")
                    .orElseThrow()
                    .result()
                    .table("choices")
                    .orElseThrow()
                    .cell(1, "regret"))
            .value();
    assertSuperseded(AlteredStudy.of(old("lives"), cell, "$1" + 1.05 * regret), "regret");
    assertFalse(verify(AlteredStudy.of(old("lives"), cell, "$1" + 1000 * regret)).passed());
  }
}
