package org.wearbench.ui.application;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.IWorkbenchWindow;
import org.wearbench.ui.review.ReviewActions;
import org.wearbench.ui.session.ActiveStudy;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.widgets.Widgets;

/** The commands that act on the study in the active editor. */
final class StudyCommands {
  private final ActiveStudy active;
  private final Map<Action, Predicate<OpenStudy>> conditions = new LinkedHashMap<>();

  final Action undo;
  final Action redo;
  final Action run;
  final Action cancel;
  final Action automatic;
  final Action report;
  final Action saveResults;
  final Action verify;
  final Action export;

  StudyCommands(IWorkbenchWindow window) {
    active = new ActiveStudy(window, this::refresh);
    Predicate<OpenStudy> valid = study -> study.document().broken().isEmpty();
    Predicate<OpenStudy> free = valid.and(study -> !study.isPerforming());
    undo =
        command(
            "&Undo",
            study -> study.document().undoable().isPresent(),
            study -> study.document().undo());
    redo =
        command(
            "&Redo",
            study -> study.document().redoable().isPresent(),
            study -> study.document().redo());
    run = command("&Run", valid, OpenStudy::run);
    cancel = command("&Cancel", study -> study.work().isPresent(), OpenStudy::cancel);
    automatic =
        command(
            "Run Again After Each &Edit",
            study -> true,
            study -> study.setAutomatic(!study.isAutomatic()));
    automatic.setChecked(true);
    report = command("Re&port…", free, study -> review().report());
    saveResults = command("&Save Results in the Study", free, study -> review().saveResults());
    verify = command("&Verify the Saved Results", free, study -> review().verify());
    export = command("E&xport for Review…", free, study -> review().exportForReview());
    run.setToolTipText("Compute whatever is lacking or out of date");
    report.setToolTipText("Write a report as one HTML file");
    refresh();
  }

  void dispose() {
    active.dispose();
  }

  private ReviewActions review() {
    return new ReviewActions(active.editor().orElseThrow());
  }

  private Action command(String text, Predicate<OpenStudy> condition, Consumer<OpenStudy> work) {
    Action action = Widgets.action(text, () -> active.get().ifPresent(work));
    conditions.put(action, condition);
    return action;
  }

  private void refresh() {
    conditions.forEach(
        (action, condition) -> action.setEnabled(active.get().filter(condition).isPresent()));
    automatic.setChecked(active.get().map(OpenStudy::isAutomatic).orElse(true));
    undo.setToolTipText(
        Widgets.plain(
            ("Undo " + active.get().flatMap(study -> study.document().undoable()).orElse(""))
                .strip()));
    redo.setToolTipText(
        Widgets.plain(
            ("Redo " + active.get().flatMap(study -> study.document().redoable()).orElse(""))
                .strip()));
  }
}
