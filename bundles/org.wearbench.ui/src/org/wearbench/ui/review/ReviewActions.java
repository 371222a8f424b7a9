package org.wearbench.ui.review;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.wearbench.core.Monitor;
import org.wearbench.core.Problem;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.export.ReviewCopy;
import org.wearbench.engine.export.SourceFile;
import org.wearbench.engine.review.Verification;
import org.wearbench.engine.saved.SavedResults;
import org.wearbench.model.AtomicFile;
import org.wearbench.model.StudyResource;
import org.wearbench.report.html.HtmlReport;
import org.wearbench.report.html.ReportDetails;
import org.wearbench.support.study.StudyResult;
import org.wearbench.ui.document.StudyDocument;
import org.wearbench.ui.files.StudyFiles;
import org.wearbench.ui.preferences.StudyPreferences;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.widgets.Dialogs;
import org.wearbench.ui.widgets.Widgets;

/**
 * The commands that hand a study on. Each works in the background, and can be cancelled like a run.
 */
public final class ReviewActions {

  private final OpenStudy study;
  private final IEditorPart editor;
  private final Shell shell;

  /** The commands for the study of an editor. */
  public ReviewActions(IEditorPart editor) {
    this.editor = editor;
    study = Objects.requireNonNull(editor.getAdapter(OpenStudy.class));
    shell = editor.getSite().getShell();
  }

  /** Asks where to write a report, writes it, and offers to open it. */
  public void report() {
    ask("Write a Report", "", "html")
        .ifPresent(
            file ->
                report(
                    file,
                    () -> {
                      if (Dialogs.ask(
                              shell,
                              "Report Written",
                              "The report is in " + file + ".",
                              "Open It",
                              "Close")
                          && !Program.launch(file.toString())) {
                        Dialogs.failure(
                            shell,
                            "Not Opened",
                            new Problem("No browser was found. Open " + file + " with yours."));
                      }
                    }));
  }

  /** Writes a report of the study as it is now. */
  public void report(Path file, Runnable written) {
    perform(
        "Reporting",
        "Report Not Written",
        (spec, monitor) -> {
          byte[] page = page(spec, monitor).getBytes(StandardCharsets.UTF_8);
          AtomicFile.replace(file, output -> output.write(page));
          return file;
        },
        done -> {
          StudyFiles.refreshAround(file);
          study.run();
          written.run();
        });
  }

  /** Computes the study, puts the results into it, and saves it. */
  public void saveResults() {
    perform(
        "Computing",
        "Results Not Saved",
        (spec, monitor) -> SavedResults.tag(spec, study.compute(spec, monitor)),
        results -> {
          StudyDocument document = study.document();
          document.edit("Save Results", () -> SavedResults.replace(document.resource(), results));
          editor.doSave(new NullProgressMonitor());
          study.run();
        });
  }

  /** Computes the study from scratch, and lists what differs from its saved results. */
  public void verify() {
    perform(
        "Verifying",
        "Not Verified",
        (spec, monitor) ->
            Verification.of(spec, Catalogues.installed(), StudyPreferences.threads(), monitor),
        found ->
            new ResultDialog(
                    shell,
                    "Verification",
                    ReviewResults.of(found),
                    study.document().resource().file().getParent())
                .open());
  }

  /** Asks for an earlier study, and shows what has changed since. */
  public void compareWithAnother() {
    CompareWith.askForOlder(shell, study.document().resource().file()).ifPresent(this::compareWith);
  }

  /** Shows what has changed since a file. */
  public void compareWith(Path older) {
    study.document().commit();
    study.document().snapshot().ifPresent(spec -> CompareWith.edited(shell, older, spec));
  }

  /**
   * Asks whether the data files may go into a copy for review and where to write that, and writes
   * it.
   */
  public void exportForReview() {
    study.document().commit();
    if (study.document().snapshot().map(SourceFile::of).filter(this::mayEmbed).isPresent()) {
      ask("Export for Review", " review", StudyFiles.EXTENSION)
          .ifPresent(file -> exportForReview(file, copy -> exported(file, copy)));
    }
  }

  private boolean mayEmbed(List<SourceFile> files) {
    String list =
        files.stream()
            .map(file -> file.outside() ? "Warning: " + file.warning() : file.path().toString())
            .distinct()
            .collect(Collectors.joining("\n"));
    return files.isEmpty()
        || Dialogs.ask(
            shell,
            "Export for Review",
            "The copy will hold the rows of these files, without the columns that the study does not use.\n\n"
                + list,
            "Export",
            "Cancel");
  }

  private void exported(Path file, ReviewCopy copy) {
    MessageDialog.openInformation(
        shell,
        "Exported",
        Widgets.plain(
            file
                + " holds the study with its data and its results."
                + (copy.result().failed()
                    ? " Some elements could not be computed: see Problems."
                    : "")
                + "\n\n"
                + String.join("\n", copy.contents())));
  }

  /** Writes one study with its data and its results inside. */
  public void exportForReview(Path file, Consumer<ReviewCopy> written) {
    study.document().commit();
    StudyResource original = study.document().resource();
    StudyResource frozen = original.copyFor(original.file());
    perform(
        "Exporting",
        "Not Exported",
        (spec, monitor) -> {
          ReviewCopy copy =
              ReviewCopy.of(
                  frozen, file, Catalogues.installed(), StudyPreferences.threads(), monitor);
          copy.document().overwrite();
          return copy;
        },
        copy -> {
          StudyFiles.refreshAround(file);
          written.accept(copy);
        });
  }

  /** A reviewer who lacks a plug-in or a data file can still have a report of the saved results. */
  private String page(StudySpec spec, Monitor monitor) {
    StudyResult fresh = study.compute(spec, monitor);
    SavedResults saved = SavedResults.of(spec);
    return fresh.failed()
            && !saved.isEmpty()
            && spec.elements().stream().allMatch(element -> saved.standing(element.id()).holds())
        ? HtmlReport.of(saved.marked(), ReportDetails.ofSaved(spec.author(), saved.releases()))
        : HtmlReport.of(fresh, ReportDetails.ofRun(spec.author(), Catalogues.release()));
  }

  private Optional<Path> ask(String title, String suffix, String extension) {
    Path file = study.document().resource().file();
    return Dialogs.save(
        shell,
        title,
        file.getParent(),
        String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "") + suffix,
        extension);
  }

  private interface StudyWork<T> {
    T run(StudySpec spec, Monitor monitor) throws IOException;
  }

  private <T> void perform(String name, String failure, StudyWork<T> operation, Consumer<T> done) {
    study.document().commit();
    study
        .document()
        .snapshot()
        .ifPresent(
            spec ->
                study.perform(
                    name,
                    monitor -> operation.run(spec, monitor),
                    done,
                    fault -> Dialogs.failure(shell, failure, fault)));
  }
}
