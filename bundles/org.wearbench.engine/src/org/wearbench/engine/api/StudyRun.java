package org.wearbench.engine.api;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.wearbench.core.Monitor;
import org.wearbench.core.Problem;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.saved.SavedResults;
import org.wearbench.model.Attributes;
import org.wearbench.model.DocumentException;
import org.wearbench.model.study.ResultsElement;
import org.wearbench.model.study.Study;
import org.wearbench.model.study.StudyElement;
import org.wearbench.support.study.StudyResult;

/**
 * The results of one run of a study, as {@code wearbench run} computes them. Under OSGi the kinds
 * are those of the installed plug-ins; without it, those of the bundles on the class path.
 *
 * @since 1.1
 */
public final class StudyRun {
  private final Study study;
  private final StudySpec computed;
  private final StudyResult results;

  private StudyRun(Study study, StudySpec computed, StudyResult results) {
    this.study = study;
    this.computed = computed;
    this.results = results;
  }

  /**
   * Computes every element, on all cores. The study is not changed.
   *
   * @throws Problem if the study is refused as a whole, as it is when two elements share an id
   */
  public static StudyRun of(Study study) {
    return of(study, List.of(), Monitor.SILENT);
  }

  /**
   * Computes some elements and what they need, or all if none is named.
   *
   * @throws Problem if the study is refused as a whole, or does not hold one of these elements
   * @throws CancellationException if the monitor cancels
   */
  public static StudyRun of(Study study, List<? extends StudyElement> only, Monitor monitor) {
    try {
      StudySpec copy = StudySpec.of(study);
      List<String> ids = only.stream().map(Attributes::id).toList();
      int threads = Runtime.getRuntime().availableProcessors();
      return new StudyRun(
          study, copy, new Engine(Catalogues.installed()).run(copy, ids, threads, monitor));
    } catch (DocumentException refusal) {
      throw new Problem(String.valueOf(refusal.getMessage()));
    }
  }

  /**
   * The result of an element. One that has failed holds an error, which says why.
   *
   * @throws Problem if this run did not compute it
   */
  public Result result(StudyElement element) {
    String id = Attributes.id(element);
    return results
        .element(id)
        .orElseThrow(
            () -> new Problem("This run has no result for \"" + id + "\". Run the study again."))
        .result();
  }

  /** What to do, in a few sentences. */
  public List<String> recommendation() {
    return results.recommendation();
  }

  /** The errors and warnings of the study outside its elements, and its note. */
  public List<Message> messages() {
    return results.messages();
  }

  /** Whether anything has failed. */
  public boolean failed() {
    return results.failed();
  }

  /**
   * Puts these results into the study, as {@code run --save} does. Saving its resource writes them.
   * Where the study has been edited since this run, they count as out of date.
   */
  public void store() {
    study.setResults((ResultsElement) SavedResults.tag(computed, results));
  }
}
