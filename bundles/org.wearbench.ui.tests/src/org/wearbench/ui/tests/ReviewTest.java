package org.wearbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.Fingerprints;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.saved.SavedResults;
import org.wearbench.model.StudyResource;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.StudyResult;
import org.wearbench.ui.review.ReviewActions;

/** What a reviewer sees of someone else's study. */
class ReviewTest extends WorkbenchCase {
  /** Saves the results, and opens the file again with a change. */
  private void reopenWithResults(UnaryOperator<String> change) throws Exception {
    open(ELEMENTS);
    menu("Study", "Save Results in the Study");
    Screen.await("the save", () -> source().contains("<results") && !editor.isDirty());
    page.closeAllEditors(false);
    Files.writeString(file, change.apply(Files.readString(file)));
    open(file);
  }

  @Test
  void savedResultsOpenWithoutARunAndStaleOnesAreMarked() throws Exception {
    reopenWithResults(text -> text.replaceFirst("corrective=\"500\"", "corrective=\"600\""));
    select("seal");
    Screen.awaitText(tab("Reliability"), "Saved in the study, and up to date");
    Screen.awaitText(tab("Reliability"), "Mean life | 50 month");
    Screen.awaitText(tab("Cost Comparison"), "Out of date");
    Screen.awaitText(tab("Cost Comparison"), "10 EUR/month");
  }

  @Test
  void aStudyWithAMissingPlugInOpensWholeWithItsResults() throws Exception {
    // The results are made with a kind that is installed, and saved for one that is not.
    StudyResource made = StudyResource.parse(study(ELEMENTS), file);
    StudyResult results = new Engine(Catalogues.installed()).run(StudySpec.of(made));
    StudyResource theirs =
        StudyResource.parse(study(ELEMENTS.replace("exponential", "acme-life")), file);
    Fingerprints fingerprints = new Fingerprints(StudySpec.of(theirs));
    List<ElementResult> stamped =
        results.elements().stream()
            .map(
                each ->
                    new ElementResult(
                        each.element(),
                        each.result(),
                        each.inputs(),
                        fingerprints.of(each.id(), each.inputs()),
                        each.seed(),
                        each.versions()))
            .toList();
    SavedResults.store(
        theirs,
        StudySpec.of(theirs),
        new StudyResult(
            results.name(),
            results.units(),
            results.seed(),
            stamped,
            results.comparisons(),
            List.of()));
    theirs.create();
    String saved = Files.readString(file);
    open(file);
    run();
    select("life");
    Screen.awaitText(form(), "acme-life (not installed)");
    assertEquals("0.02", Screen.field(form(), "rate", Text.class).getText());
    Screen.awaitText(tab("Problems"), "acme-life");
    Screen.awaitText(tab("Reliability"), "Mean life | 50 month");
    Screen.awaitText(tab("Cost Comparison"), "10 EUR/month");
    assertFalse(study.outcome().hasFailed("liner"));
    select("liner");
    Screen.type(form(), "Failure threshold", "11");
    editor.doSave(new NullProgressMonitor());
    assertEquals(
        saved.replaceFirst("threshold=\"10\"", "threshold=\"11\""), Files.readString(file));
  }

  @Test
  void savedResultsOpenWithoutTheirDataFile() throws Exception {
    reopenWithResults(text -> text);
    page.closeAllEditors(false);
    Files.delete(folder.resolve("readings.csv"));
    open(file);
    select("wear");
    Screen.awaitText(tab("Fitted Parameters"), "Log-likelihood");
    Screen.awaitText(tab("Problems"), "readings.csv");
  }

  @Test
  void verifyCatchesAResultEditedByHand() throws Exception {
    reopenWithResults(text -> text.replaceFirst("(name=\"costRate\"[^>]* value=\")[^\"]*", "$17"));
    select("wait");
    Screen.awaitText(tab("Cost Comparison"), "has been edited");
    menu("Study", "Verify the Saved Results");
    Screen.awaitText(
        Screen.dialog("Verification"), "wait: differs. The saved result has been edited");
  }

  @Test
  void anExportListsItsFilesAndAsksFirst() throws Exception {
    open(ELEMENTS);
    StringBuilder asked = new StringBuilder();
    window
        .getDisplay()
        .asyncExec(
            () -> {
              Shell question = Screen.dialog("Export for Review");
              asked.append(Screen.text(question));
              Screen.press(question, "Cancel");
            });
    new ReviewActions(editor).exportForReview();
    assertTrue(asked.toString().contains("readings.csv"), asked::toString);
  }

  @Test
  void aCopyForReviewStandsAloneAndVerifies() throws Exception {
    open(ELEMENTS);
    Path copy = folder.resolve("review.study");
    new ReviewActions(editor).exportForReview(copy, result -> {});
    awaitRest();
    page.closeAllEditors(false);
    Files.delete(folder.resolve("readings.csv"));
    open(copy);
    Screen.awaitText(form(), "These are the results saved in the study");
    menu("Study", "Verify the Saved Results");
    Screen.awaitText(Screen.dialog("Verification"), "saved results agree");
  }

  @Test
  void theReportHoldsTheStudyAsEditedAndUsersTextStaysText() throws Exception {
    open(ELEMENTS);
    select("seal");
    Screen.type(form(), "Name", "<b>R&D</b>");
    Path report = folder.resolve("report.html");
    new ReviewActions(editor).report(report, () -> {});
    awaitRest();
    assertTrue(Files.readString(report).contains("&lt;b&gt;R&amp;D"));
    Screen.awaitText(tab("Cost Comparison"), "For <b>R&&D</b>");
  }

  @Test
  void compareWithTellsWhatWasEditedSinceTheSave() throws Exception {
    open(ELEMENTS);
    select("liner");
    Screen.type(form(), "Failure threshold", "11");
    menu("Study", "Compare With", "The Saved File");
    Screen.awaitText(Screen.dialog("Comparison"), "liner: threshold was 10, and is 11.");
  }
}
