package org.wearbench.core.policy;

import org.wearbench.core.Capable;
import org.wearbench.core.subject.Belief;

/**
 * What to do at a visit, given what is known. It sees a belief, never the true state. Thread-safe.
 * A rule that has a known shape, such as {@link ScheduledReplacement}, offers it as a capability,
 * and exact methods can then cost it.
 *
 * @since 1.0
 */
public interface Rule extends Capable {
  /** Plans the first visit to a new unit. With no visit planned, it runs to failure. */
  void start(Belief belief, Plan plan);

  /** Acts after an inspection has found the unit working. */
  default void inspected(Belief belief, Plan plan) {
    plan.replaceNow();
  }

  /** Acts at an evident failure. Other failures end in a replacement at the next visit. */
  default void failed(Belief belief, boolean repairable, Plan plan) {
    plan.replaceNow();
  }
}
