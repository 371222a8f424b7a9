package org.wearbench.ui.session;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.core.Monitor;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Result;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.Engine;
import org.wearbench.engine.LifeQuestion;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.saved.Standing;
import org.wearbench.support.study.StudyResult;
import org.wearbench.ui.preferences.StudyPreferences;

/** The engine of one open study. It runs one job at a time, and keeps the results between them. */
public final class StudyEngine {
  private final Engine engine = new Engine(Catalogues.installed());
  private volatile Monitor current = Monitor.SILENT;

  private final AtomicBoolean searchAgain = new AtomicBoolean();

  /** What later stages of the present run will compute. */
  private volatile List<ElementInfo> postponed = List.of();

  /**
   * A remembered model may keep the monitor that it was built with, so all share one that leads to
   * the present task's.
   */
  private final Monitor relay =
      new Monitor() {
        @Override
        public boolean cancelled() {
          return current.cancelled();
        }

        @Override
        public void planned(List<ElementInfo> elements) {
          current.planned(Stream.concat(elements.stream(), postponed.stream()).toList());
        }

        @Override
        public void starting(String id, int done, int total) {
          current.starting(id, done, total);
        }

        @Override
        public void progress(String stage, double share) {
          current.progress(stage, share);
        }

        @Override
        public boolean accepts(String bestSoFar) {
          return current.accepts(bestSoFar);
        }
      };

  /** Finds the problems, without long work. */
  synchronized StudyState check(StudyState before, Monitor monitor) {
    current = monitor;
    return before.with(engine.check(before.study(), relay), false, data(before.study()));
  }

  /** Has the next computation repeat the searches that were stopped early. It does not block. */
  void searchAgain() {
    searchAgain.set(true);
  }

  /** Computes some elements. */
  synchronized StudyState run(StudyState before, List<String> ids, Monitor monitor) {
    Set<String> now = Set.copyOf(ids);
    postponed =
        before.study().elements().stream()
            .filter(each -> !now.contains(each.id()))
            .filter(
                each -> before.standing(each.id()) != Standing.CURRENT || before.isSaved(each.id()))
            .map(Spec::info)
            .toList();
    try {
      return before.with(results(before.study(), ids, monitor), true, data(before.study()));
    } finally {
      postponed = List.of();
    }
  }

  /** The engine's own results: of some elements, or of all if none is named. */
  synchronized StudyResult results(StudySpec study, List<String> ids, Monitor monitor) {
    current = monitor;
    if (searchAgain.getAndSet(false)) {
      engine.forgetStoppedSearches();
    }
    return engine.run(study, ids, StudyPreferences.threads(), relay);
  }

  /** The problems of some elements, found without long work. */
  public synchronized StudyResult check(StudySpec study, List<String> ids, Monitor monitor) {
    current = monitor;
    return engine.check(study, ids, relay);
  }

  /** Answers a question about the life of an element. */
  public synchronized Result ask(
      StudySpec study, String id, LifeQuestion question, Values inputs, Monitor monitor) {
    // The check has the fits remembered for the next question.
    check(study, List.of(id), monitor);
    return question.ask(engine.view(study, relay), id, inputs, study.units(), run(study, relay));
  }

  /** A run outside the engine, on as many threads as the user allows. */
  public static Run run(StudySpec study, Monitor monitor) {
    return new Run(study.seed(), StudyPreferences.threads(), Catalogues.installed(), monitor);
  }

  private Map<String, Dataset> data(StudySpec study) {
    StudyView view = engine.view(study, relay);
    return study.elements().stream()
        .filter(element -> element.tag().equals(ElementTypes.DATASET.tag()))
        .map(Spec::id)
        .filter(id -> !view.result(id).failed())
        .collect(Collectors.toUnmodifiableMap(id -> id, id -> view.model(id, Dataset.class)));
  }
}
