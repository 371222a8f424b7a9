package org.wearbench.policies.replacement;

import org.wearbench.core.policy.Plan;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.ScheduledReplacement;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Repaired;
import org.wearbench.core.subject.Subject;

/**
 * Replaces at a date, or never if it is infinite, and does not inspect.
 *
 * @param repairs whether the subject is one whose failures are always repaired
 */
record ReplacementRule(double date, boolean keepsCalendar, boolean repairs)
    implements Rule, ScheduledReplacement {
  static ReplacementRule of(Subject subject, double date, boolean keepsCalendar) {
    return new ReplacementRule(date, keepsCalendar, subject.as(Repaired.class).isPresent());
  }

  @Override
  public void start(Belief belief, Plan plan) {
    plan.replaceAt(date);
  }

  @Override
  public void failed(Belief belief, boolean repairable, Plan plan) {
    if (repairs && repairable) {
      plan.repair();
    } else if (keepsCalendar && Double.isFinite(date)) {
      plan.replaceWithinCycle();
    } else {
      plan.replaceNow();
    }
  }
}
