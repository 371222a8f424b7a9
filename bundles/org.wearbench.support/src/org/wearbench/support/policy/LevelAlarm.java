package org.wearbench.support.policy;

import java.util.OptionalDouble;
import org.wearbench.core.policy.Plan;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.subject.Belief;

/**
 * The rule that watches the level all the time. At a limit it calls for a replacement, or repairs.
 * A failure that is not evident calls for a replacement too.
 *
 * @param limit on the model's scale
 * @param delay from the call to the replacement
 * @param retained if present, the share of the wear left by a repair, which is made at the limit in
 *     place of a call
 */
public record LevelAlarm(double limit, double delay, OptionalDouble retained) implements Rule {
  @Override
  public void start(Belief belief, Plan plan) {
    // No visit is planned: a simulator watches the level for it.
  }

  /** A reading of a unit in service stands for the watch at that moment. */
  @Override
  public void inspected(Belief belief, Plan plan) {
    if (belief.level() >= limit) {
      raise(belief.age(), plan);
    }
  }

  /** Gives the orders for a working unit that reaches the limit at a date. */
  public void raise(double date, Plan plan) {
    if (retained.isPresent()) {
      plan.reduce(retained.getAsDouble());
    } else if (delay == 0) {
      plan.replaceNow();
    } else {
      plan.replaceAt(date + delay);
    }
  }
}
