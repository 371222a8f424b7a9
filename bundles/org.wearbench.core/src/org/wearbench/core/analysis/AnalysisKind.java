package org.wearbench.core.analysis;

import org.wearbench.core.Problem;
import org.wearbench.core.kind.Kind;
import org.wearbench.core.result.ResultBuilder;

/**
 * A further question about a study.
 *
 * @since 1.0
 */
public interface AnalysisKind extends Kind {
  /**
   * Answers it.
   *
   * @throws Problem if it cannot be answered
   */
  void analyse(AnalysisTask task, ResultBuilder result);

  /**
   * Refuses, quickly and before any work, settings that make no sense.
   *
   * @throws Problem naming the setting
   */
  default void validate(AnalysisTask task) {}
}
