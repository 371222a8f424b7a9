package org.wearbench.core.fit;

import java.util.Optional;
import org.wearbench.core.Capable;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.ResultBuilder;

/**
 * What an estimator found. Thread-safe.
 *
 * @since 1.0
 */
public interface Estimate extends Capable {
  /** All parameters, given and found. */
  Values values();

  /** How far the parameters may be from the truth, if the method can say. */
  default Optional<Uncertainty> uncertainty() {
    return Optional.empty();
  }

  /**
   * Adds standard errors, intervals, criteria and diagnostics to a result that already holds the
   * bare values.
   */
  default void describe(Run run, ResultBuilder result) {}
}
