package org.wearbench.core.analysis;

import org.wearbench.core.Problem;
import org.wearbench.core.kind.Kind;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Result;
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

  /**
   * The parameters with which it tries only the alternatives that a saved result lists. An analysis
   * that tries whatever is installed gives them, so that its old results can be verified after more
   * has been installed.
   *
   * @param fresh its result without them
   * @return none if the two results tried the same
   * @since 1.1
   */
  default Values settingsToRepeat(Result saved, Result fresh) {
    return Values.NONE;
  }
}
