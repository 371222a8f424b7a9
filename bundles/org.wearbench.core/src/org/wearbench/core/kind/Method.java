package org.wearbench.core.kind;

import java.util.Comparator;
import java.util.Optional;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;

/**
 * A kind that does work on a task: an estimator, simulator or optimiser. When a study names none,
 * the most preferred one that has no objection is chosen.
 *
 * @param <T> the task
 * @since 1.0
 */
public interface Method<T> extends Kind {
  /** Why this method cannot do the task, as a clause; empty if it can. */
  Optional<String> objection(T task);

  /** Higher wins. At 0, the default, the method is used only when a study names it. */
  default int preference() {
    return 0;
  }

  /**
   * The most preferred method of a point that has no objection to a task.
   *
   * @throws Problem if there is none
   */
  static <T, K extends Method<T>> K preferred(ExtensionPoint<K> point, T task, Run run) {
    return run.catalogue().all(point).stream()
        .map(Installed::kind)
        .filter(method -> method.preference() > 0)
        .sorted(Comparator.comparingInt(method -> -method.preference()))
        .filter(method -> method.objection(task).isEmpty())
        .findFirst()
        .orElseThrow(() -> new Problem("No installed " + point.noun() + " applies."));
  }
}
