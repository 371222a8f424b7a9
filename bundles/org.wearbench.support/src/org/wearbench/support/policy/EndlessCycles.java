package org.wearbench.support.policy;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.wearbench.core.Digits;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.result.Message;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.numerics.RandomStream;

/**
 * Tells an infinite mean cycle from the model. A simulation cannot: the units that make it infinite
 * may be as rare as those whose normal drift is below 0.
 */
public final class EndlessCycles {
  /** A share of units that a cost may leave out, if it says so. */
  public static final double NEGLIGIBLE_SHARE = 1e-5;

  /** A unit that has not reached a watched limit after so many median waits is taken never to. */
  private static final double LONGEST_WAIT = 100;

  private EndlessCycles() {}

  /**
   * Whether the mean life is infinite, and the rule plans no visit but tests for failure. A limit
   * that it watches must also be out of reach of more than a negligible share of the units.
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
    return !opening.acting()
        && opening.visit() == Double.POSITIVE_INFINITY
        && infiniteLife.getAsBoolean()
        && unreached(subject, opening.watched()) > NEGLIGIBLE_SHARE;
  }

  /** The warning that a long-run cost needs, if it leaves out units that never reach its limit. */
  public static Optional<Message> leftOut(
      Subject subject, Rule rule, BooleanSupplier infiniteLife) {
    return rule.as(LevelAlarm.class)
        .filter(alarm -> infiniteLife.getAsBoolean())
        .map(alarm -> unreached(subject, alarm.limit()))
        .filter(share -> share > 0 && share <= NEGLIGIBLE_SHARE)
        .map(
            share ->
                Message.warning(
                    "Under this model a share of about "
                        + Digits.of(share, 2)
                        + " of the units never reach the limit, so strictly the mean cycle is infinite. The cost leaves them out."));
  }

  /** The share of the units that make the mean wait for a level infinite; 0 if it is finite. */
  private static double unreached(Subject subject, double limit) {
    return subject
        .wear()
        .filter(wear -> limit < wear.threshold())
        .map(
            wear ->
                limit <= wear.start()
                    ? 0.0
                    : tail(wear.withThreshold(limit).passage(wear.startAge(), wear.start())))
        .orElse(1.0);
  }

  private static double tail(LifeLaw wait) {
    if (Double.isFinite(wait.mean().value())) {
      return 0;
    }
    double median = wait.quantile(0.5);
    return Double.isFinite(median) ? wait.reliability(LONGEST_WAIT * median) : 1;
  }
}
