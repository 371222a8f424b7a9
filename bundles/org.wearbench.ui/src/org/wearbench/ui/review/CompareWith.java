package org.wearbench.ui.review;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.swt.widgets.Shell;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.compare.StudyChanges;
import org.wearbench.model.Sources;
import org.wearbench.model.StudyResource;
import org.wearbench.ui.files.StudyFiles;
import org.wearbench.ui.widgets.BackgroundTask;
import org.wearbench.ui.widgets.Dialogs;

/** Shows what changed from one study to another. */
public final class CompareWith {
  private CompareWith() {}

  /** Asks for the earlier version of a study. */
  public static Optional<Path> askForOlder(Shell shell, Path newer) {
    return Dialogs.open(
        shell,
        "Compare With an Earlier Study",
        newer.resolveSibling("."),
        "Studies",
        "*." + StudyFiles.EXTENSION);
  }

  /** Compares two files. */
  public static BackgroundTask files(Shell shell, Path older, Path newer) {
    return start(shell, older, newer, "", monitor -> StudySpec.of(StudyResource.open(newer)));
  }

  /** Compares a file with a study as it is being edited. */
  static BackgroundTask edited(Shell shell, Path older, StudySpec newer) {
    return start(shell, older, newer.file(), " in the editor", monitor -> newer);
  }

  private static BackgroundTask start(
      Shell shell, Path older, Path newer, String state, BackgroundTask.Work<StudySpec> study) {
    return new BackgroundTask(
        "Comparing",
        monitor ->
            StudyChanges.between(
                StudySpec.of(StudyResource.open(older)),
                study.run(monitor),
                Catalogues.installed(),
                monitor),
        changes ->
            new ResultDialog(
                    shell,
                    "Comparison",
                    ReviewResults.of(
                        changes, Sources.of(older, newer), newer.getFileName() + state),
                    newer.resolveSibling("."))
                .open(),
        fault -> {
          if (!(fault instanceof CancellationException)) {
            Dialogs.failure(shell, "Not Compared", fault);
          }
        });
  }
}
