package org.wearbench.ui.add;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wearbench.core.Problem;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.StudyResult;
import org.wearbench.ui.session.StudyEngine;
import org.wearbench.ui.widgets.BackgroundTask;
import org.wearbench.ui.widgets.Dialogs;

/** Checks elements that are not in a study yet, in the background, whenever their form changes. */
public final class DraftCheck {
  private final StudyEngine engine = new StudyEngine();
  private final Runnable listener;
  private Optional<BackgroundTask> task = Optional.empty();
  private List<Message> errors = List.of();

  /** A check that tells a listener when it has ended. */
  public DraftCheck(Runnable listener) {
    this.listener = listener;
  }

  /** A study with further elements. */
  static StudySpec with(StudySpec study, List<Spec> added) {
    Spec root = study.root();
    return new StudySpec(
        new Spec(
            root.tag(),
            root.attributes(),
            Stream.concat(study.elements().stream(), added.stream()).toList(),
            "",
            0),
        study.file());
  }

  /** Starts to check some elements of a study, which come after those that they refer to. */
  public void start(StudySpec study, List<String> ids) {
    stop();
    task =
        Optional.of(
            new BackgroundTask(
                "Checking",
                monitor -> {
                  StudyResult found = engine.check(study, ids, monitor);
                  // The later ones would only repeat that the first has failed.
                  return ids.stream()
                      .flatMap(id -> found.element(id).stream())
                      .map(ElementResult::result)
                      .filter(Result::failed)
                      .limit(1)
                      .flatMap(result -> result.messages().stream())
                      .toList();
                },
                this::end,
                fault -> end(List.of(Message.of(new Problem(Dialogs.explain(fault)))))));
  }

  /** Drops any check under way. */
  public void stop() {
    task.ifPresent(BackgroundTask::cancel);
  }

  /** What the last check found lacking or wrong. */
  public List<Message> errors() {
    return errors;
  }

  /** Whether the check has ended, and found nothing. */
  public boolean passed() {
    return task.filter(each -> !each.running()).isPresent() && errors.isEmpty();
  }

  private void end(List<Message> found) {
    errors = found;
    listener.run();
  }
}
