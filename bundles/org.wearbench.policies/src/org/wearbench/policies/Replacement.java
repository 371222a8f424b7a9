package org.wearbench.policies;

import org.wearbench.core.policy.Plan;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.ScheduledReplacement;
import org.wearbench.core.subject.Belief;

/** Replaces at a date, or never if it is infinite, and does not inspect. */
record Replacement(double date, boolean keepsCalendar) implements Rule, ScheduledReplacement {
  @Override
  public void start(Belief belief, Plan plan) {
    plan.replaceAt(date);
  }

  @Override
  public void failed(Belief belief, boolean repairable, Plan plan) {
    if (keepsCalendar && Double.isFinite(date)) {
      plan.replaceWithinCycle();
    } else {
      plan.replaceNow();
    }
  }
}
