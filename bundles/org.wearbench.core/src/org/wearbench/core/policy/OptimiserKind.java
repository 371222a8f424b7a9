package org.wearbench.core.policy;

import org.wearbench.core.Run;
import org.wearbench.core.kind.Method;
import org.wearbench.core.kind.Values;

/** A way to find a policy's best settings. */
public interface OptimiserKind extends Method<SearchTask> {
  /** The global minimum of the cost. */
  Optimum optimise(SearchTask task, Values options, Run run);
}
