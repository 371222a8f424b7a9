package org.wearbench.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.wearbench.core.Monitor;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.saved.SavedResults;
import org.wearbench.engine.saved.Standing;
import org.wearbench.model.Attributes;
import org.wearbench.model.study.Tag;
import org.wearbench.support.study.StudyResult;
import org.wearbench.ui.document.StudyDocument;
import org.wearbench.ui.widgets.BackgroundTask;
import org.wearbench.ui.widgets.Dialogs;

/**
 * A study in an editor, with its selection and its results. For the UI thread.
 *
 * <p>Until the user runs it, a study is only checked. From then on each edit computes again what
 * depends on it, until the user cancels.
 */
public final class OpenStudy {
  /** Quick results are shown before the slow ones are begun: each stage leaves out fewer types. */
  private static final List<List<String>> STAGES =
      List.of(
          List.of(ElementTypes.POLICY.tag(), ElementTypes.ANALYSIS.tag()),
          List.of(ElementTypes.ANALYSIS.tag()));

  private final StudyDocument document;
  private final StudyEngine engine = new StudyEngine();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private StudyState outcome;
  private List<Tag> selection = List.of();
  private Optional<BackgroundTask> computation = Optional.empty();
  private Optional<BackgroundTask> operation = Optional.empty();
  private String remark = "";
  private List<String> notes = List.of();

  /** The elements that the notes are about. */
  private List<Spec> noted = List.of();

  private final Set<Path> changedData = new TreeSet<>();
  private int dataVersion;
  private boolean live;
  private boolean closed;
  private boolean storing;
  private boolean automatic = true;

  /** Opens a document, and starts to check it. */
  public OpenStudy(StudyDocument document) {
    this.document = document;
    outcome = StudyState.none(new StudySpec(Spec.empty(""), document.resource().file()));
    document.listen(
        () -> {
          // An edit of the source replaces every tag.
          selection =
              selection.stream()
                  .flatMap(
                      tag ->
                          tag.eResource() == document.resource()
                              ? Stream.of(tag)
                              : document.element(Attributes.id(tag)).stream())
                  .toList();
          if (storing) {
            changed();
          } else {
            refresh();
          }
        });
    refresh();
  }

  /** Its document. */
  public StudyDocument document() {
    return document;
  }

  /** Its results and problems, which may lag behind the document. */
  public StudyState outcome() {
    return outcome;
  }

  /** Hears every change of the document, the selection, the results or the work under way. */
  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  /** Stops telling a listener. */
  public void forget(Runnable listener) {
    listeners.remove(listener);
  }

  /** The selected elements; none when the study itself is selected. */
  public List<Tag> selection() {
    return selection;
  }

  /** Selects the elements with these ids. */
  public void select(List<String> ids) {
    document.commit();
    List<Tag> chosen = ids.stream().flatMap(id -> document.element(id).stream()).toList();
    if (!chosen.equals(selection)) {
      selection = chosen;
      changed();
    }
  }

  /** Computes whatever is lacking or out of date. */
  public void run() {
    document.commit();
    live = true;
    start(true);
  }

  /** The same, and repeats the searches that were stopped early. */
  public void runAndSearchAgain() {
    engine.searchAgain();
    run();
  }

  /**
   * Notes that data files have changed. Results are marked as out of date, and the user decides
   * when to run again.
   */
  public void dataChanged(Set<Path> files) {
    changedData.addAll(files);
    dataVersion++;
    start(false);
  }

  /** The data files that have changed since the study was opened or last run. */
  public List<Path> changedData() {
    return changedData.stream().filter(file -> outcome.study().dataFiles().contains(file)).toList();
  }

  /** A number that grows with every change of a data file. */
  public int dataVersion() {
    return dataVersion;
  }

  /** Looks at the study again, after it has changed. */
  public void refresh() {
    start(live && automatic);
  }

  /** Puts results into the document. They are no input, so work under way goes on. */
  public void storeResults(Tag results) {
    storing = true;
    try {
      document.edit("Save Results", () -> SavedResults.replace(document.resource(), results));
    } finally {
      storing = false;
    }
  }

  /** Whether an edit, once the study has been run, runs it again. */
  public boolean isAutomatic() {
    return automatic;
  }

  /** Chooses whether an edit runs the study again. */
  public void setAutomatic(boolean on) {
    automatic = on;
  }

  /** Stops all work. Results that were finished stay. */
  public void cancel() {
    if (work().isPresent()) {
      remark = "Cancelled.";
    }
    live = false;
    computation.ifPresent(BackgroundTask::cancel);
    operation.ifPresent(BackgroundTask::cancel);
    changed();
  }

  /** Stops all work for good. */
  public void close() {
    listeners.clear();
    closed = true;
    cancel();
  }

  /** What the wizard assumed, for as long as the elements are as it made them. */
  public List<String> notes() {
    return outcome.study().elements().equals(noted) ? notes : List.of();
  }

  /** Sets what the wizard assumed. */
  public void setNotes(List<String> assumed) {
    notes = List.copyOf(assumed);
  }

  /** The work under way. */
  public Optional<BackgroundTask> work() {
    return operation
        .filter(BackgroundTask::running)
        .or(() -> computation.filter(BackgroundTask::running));
  }

  /** Why the last work ended early, or the empty text. */
  public String remark() {
    return remark;
  }

  /** Does other work for the study, which shows its progress and can be cancelled like a run. */
  public <T> void perform(
      String name, BackgroundTask.Work<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    remark = "";
    operation =
        Optional.of(
            new BackgroundTask(
                name,
                work,
                answer -> {
                  changed();
                  done.accept(answer);
                },
                fault -> {
                  changed();
                  if (!(fault instanceof CancellationException)) {
                    failed.accept(fault);
                  }
                }));
    changed();
  }

  /** Whether {@link #perform} would have to wait for other such work. */
  public boolean isPerforming() {
    return operation.filter(BackgroundTask::running).isPresent();
  }

  /** Computes a version of the study, reusing what this session knows. Not for the UI thread. */
  public StudyResult compute(StudySpec study, Monitor monitor) {
    return engine.results(study, List.of(), monitor);
  }

  private void start(boolean running) {
    computation.ifPresent(BackgroundTask::cancel);
    remark = "";
    if (running) {
      changedData.clear();
    }
    StudyState before = outcome;
    document
        .snapshot()
        .filter(study -> !closed)
        .ifPresent(
            study ->
                step(
                    "Checking",
                    monitor -> before.assessed(study),
                    () -> {
                      if (running) {
                        runFrom(0);
                      } else {
                        StudyState assessed = outcome;
                        step("Checking", monitor -> engine.check(assessed, monitor), () -> {});
                      }
                    }));
    changed();
  }

  private void runFrom(int stage) {
    StudyState before = outcome;
    List<Spec> all = before.study().elements();
    boolean last = stage == STAGES.size();
    List<String> ids =
        all.stream()
            .filter(element -> last || !STAGES.get(stage).contains(element.tag()))
            .map(Spec::id)
            .toList();
    if (last || ids.size() == all.size()) {
      step("Computing", monitor -> engine.run(before, ids, monitor), () -> {});
    } else if (ids.stream()
        .allMatch(id -> before.standing(id) == Standing.CURRENT && !before.isSaved(id))) {
      runFrom(stage + 1);
    } else {
      step("Computing", monitor -> engine.run(before, ids, monitor), () -> runFrom(stage + 1));
    }
  }

  private void step(String name, BackgroundTask.Work<StudyState> work, Runnable next) {
    computation =
        Optional.of(
            new BackgroundTask(
                name,
                work,
                found -> {
                  outcome = found;
                  noted = noted.isEmpty() ? found.study().elements() : noted;
                  next.run();
                  changed();
                },
                fault -> {
                  remark =
                      fault instanceof CancellationException
                          ? "Cancelled."
                          : Dialogs.explain(fault);
                  changed();
                }));
  }

  private void changed() {
    listeners.forEach(Runnable::run);
  }
}
