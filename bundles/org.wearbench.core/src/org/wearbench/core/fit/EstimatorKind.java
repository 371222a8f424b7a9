package org.wearbench.core.fit;

import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Method;
import org.wearbench.core.kind.Values;

/**
 * Finds the unknown parameters of a process.
 *
 * @since 1.0
 */
public interface EstimatorKind extends Method<FitTask> {
  /**
   * Fits. Leave costly intervals to {@link Estimate#describe}: analyses fit many times and show
   * nothing.
   *
   * @throws Problem if no estimate exists or the search did not converge
   */
  Estimate estimate(FitTask task, Values options, Run run);
}
