package org.wearbench.core.analysis;

import java.util.Optional;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;

/**
 * An analysis element, and the study around it.
 *
 * @param subject the id in its {@code subject} attribute, which may name an element of any type
 * @param dataset the id in its {@code dataset} attribute
 * @since 1.0
 */
public record AnalysisTask(
    Optional<String> subject,
    Optional<String> dataset,
    Settings settings,
    StudyView study,
    Run run) {
  /** The parameters that have values. */
  public Values values() {
    return settings.given();
  }

  /**
   * The subject's id.
   *
   * @throws Problem if there is none
   */
  public String subjectId() {
    return subject.orElseThrow(
        () ->
            new Problem("subject", "This analysis needs a subject. Name the element to analyse."));
  }

  /**
   * The data.
   *
   * @throws Problem if there are none
   */
  public Dataset data() {
    return study.model(
        dataset.orElseThrow(
            () -> new Problem("dataset", "This analysis needs a dataset. Name one.")),
        Dataset.class);
  }
}
