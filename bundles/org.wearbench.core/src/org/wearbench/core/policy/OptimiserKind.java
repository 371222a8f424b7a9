package org.wearbench.core.policy;

import org.wearbench.core.Run;
import org.wearbench.core.kind.Method;
import org.wearbench.core.kind.Values;

/**
 * A way to find a policy's best settings.
 *
 * @since 1.0
 */
public interface OptimiserKind extends Method<SearchTask> {
  /** The global minimum of the cost. */
  Optimum optimise(SearchTask task, Values options, Run run);
}
