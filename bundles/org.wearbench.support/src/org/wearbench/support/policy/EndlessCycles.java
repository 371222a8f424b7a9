package org.wearbench.support.policy;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.RandomStream;

/**
 * Tells an infinite mean cycle from the model. A simulation cannot: the units that make it infinite
 * may be as rare as those whose normal drift is below 0.
 */
public final class EndlessCycles {
  private EndlessCycles() {}

  /**
   * Whether a rule plans no visit but tests for failure, and the mean life is infinite, as is the
   * mean wait for any level that the rule watches.
   *
   * @param infiniteLife whether the subject's mean life is; asked only if it matters
   */
  public static boolean areCertain(Subject subject, Rule rule, BooleanSupplier infiniteLife) {
    if (rule.as(PeriodicTests.class).isPresent()) {
      return infiniteLife.getAsBoolean();
    }
    Unit fresh = subject.newUnit();
    fresh.renew(new RandomStream(0));
    PendingOrders opening = new PendingOrders(rule);
    opening.start(fresh.belief());
    if (opening.acting()
        || opening.visit() < Double.POSITIVE_INFINITY
        || !infiniteLife.getAsBoolean()) {
      return false;
    }
    Optional<Wear> wear = subject.wear();
    double limit = opening.watched();
    return wear.isEmpty()
        || limit >= wear.get().threshold()
        || limit > wear.get().start()
            && Double.isInfinite(
                wear.get()
                    .withThreshold(limit)
                    .passage(wear.get().startAge(), wear.get().start())
                    .mean()
                    .value());
  }
}
