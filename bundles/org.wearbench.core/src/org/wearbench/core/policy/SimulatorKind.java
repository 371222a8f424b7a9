package org.wearbench.core.policy;

import org.wearbench.core.Run;
import org.wearbench.core.kind.Method;
import org.wearbench.core.kind.Values;

/**
 * A way to find what a rule costs. One that knows only the long run must object to any other {@link
 * Criterion}.
 *
 * @since 1.0
 */
public interface SimulatorKind extends Method<PolicyTask> {
  /** Prepares to cost the rules of a task to which it has no objection. */
  Evaluator open(PolicyTask task, Values options, Run run);
}
