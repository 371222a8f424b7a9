package org.wearbench.core.kind;

import java.util.Optional;

/**
 * A kind that does work on a task: an estimator, simulator or optimiser. When a study names none,
 * the most preferred one that has no objection is chosen.
 *
 * @param <T> the task
 */
public interface Method<T> extends Kind {
  /** Why this method cannot do the task, as a clause; empty if it can. */
  Optional<String> objection(T task);

  /** Higher wins. At 0, the default, the method is used only when a study names it. */
  default int preference() {
    return 0;
  }
}
