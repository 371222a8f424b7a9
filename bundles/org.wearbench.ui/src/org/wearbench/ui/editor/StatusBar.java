package org.wearbench.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.wearbench.engine.Spec;
import org.wearbench.report.TextPage;
import org.wearbench.ui.preferences.StudyPreferences;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.session.StudyState;
import org.wearbench.ui.widgets.AccessibleNames;
import org.wearbench.ui.widgets.BackgroundTask;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;

/**
 * The foot of the editor: what is being computed, with a way to cancel; or how the results stand.
 */
final class StatusBar {
  private static final int TICK = 150;
  private static final int STEPS = 100;

  private final OpenStudy study;
  private final Label text;
  private final ProgressBar bar;
  private final Hyperlink command;
  private final Hyperlink stopThere;
  private final Runnable tick = this::refresh;

  StatusBar(Composite parent, OpenStudy study) {
    this.study = study;
    Composite strip = Widgets.row(parent, 4, 0);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(10, 4).spacing(10, 0).applyTo(strip);
    text = new Label(strip, SWT.WRAP);
    text.setFont(Styles.small());
    text.setLayoutData(Widgets.wide(1));
    bar = new ProgressBar(strip, SWT.SMOOTH);
    bar.setMaximum(STEPS);
    AccessibleNames.set(bar, "Progress of the work");
    GridDataFactory.swtDefaults().hint(110, 8).applyTo(bar);
    stopThere =
        Widgets.link(
            strip, "Stop at this plan", () -> study.work().ifPresent(BackgroundTask::acceptBest));
    stopThere.setFont(Styles.small());
    command = Widgets.link(strip, "Cancel", study::cancel);
    command.setFont(Styles.small());
  }

  void refresh() {
    if (text.isDisposed()) {
      return;
    }
    Optional<BackgroundTask> work = study.work();
    String now =
        work.map(BackgroundTask::activity)
            .orElseGet(() -> (study.remark() + " " + standing()).strip());
    boolean changed =
        Widgets.setText(text, StudyPreferences.numbers().grouped(TextPage.plain(now)));
    if (Widgets.show(bar, work.isPresent())
        | Widgets.show(command, work.isPresent())
        | Widgets.show(stopThere, work.filter(BackgroundTask::hasBest).isPresent())) {
      text.getParent().layout();
      changed = true;
    }
    if (changed) {
      fitHeight(work.isPresent());
    }
    work.ifPresent(
        task -> {
          bar.setSelection((int) (STEPS * task.share()));
          text.getDisplay().timerExec(TICK, tick);
        });
  }

  /** The strip does not shrink during work, or the page above it would jump with each report. */
  private void fitHeight(boolean working) {
    Composite strip = text.getParent();
    int needed = strip.computeSize(strip.getSize().x, SWT.DEFAULT, true).y;
    if (needed > strip.getSize().y || !working && needed < strip.getSize().y) {
      strip.getParent().layout(new Control[] {text});
    }
  }

  private String standing() {
    StudyState outcome = study.outcome();
    if (study.document().broken().isPresent()) {
      return "The source has a mistake.";
    }
    List<String> ids = outcome.study().elements().stream().map(Spec::id).toList();
    long failed = ids.stream().filter(outcome::hasFailed).count();
    long due =
        ids.stream().filter(id -> !outcome.hasFailed(id) && !outcome.standing(id).holds()).count();
    String problems =
        failed == 0
            ? ""
            : failed + " of " + ids.size() + " elements cannot be computed: see Problems. ";
    if (outcome.shown().elements().isEmpty()) {
      return problems + (ids.isEmpty() ? "" : "Press Run to compute the study.");
    }
    if (due > 0) {
      return problems
          + due
          + (due == 1 ? " result is" : " results are")
          + " out of date or lacking. Press Run.";
    }
    return failed > 0
        ? problems
        : ids.stream().anyMatch(outcome::isSaved)
            ? "These are the results saved in the study."
            : "All results are up to date.";
  }
}
