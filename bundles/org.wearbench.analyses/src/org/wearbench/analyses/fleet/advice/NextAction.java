package org.wearbench.analyses.fleet.advice;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Units;
import org.wearbench.core.data.Readings;
import org.wearbench.core.policy.CostedRule;
import org.wearbench.core.policy.PeriodicLimits;
import org.wearbench.core.policy.Plan;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.subject.Belief;
import org.wearbench.support.policy.LevelAlarm;
import org.wearbench.support.policy.TabulatedRule;

/** The next action that a policy's rule plans for a real unit, and its date. */
final class NextAction implements Plan {
  /** What to do, most urgent first. */
  enum Action {
    REPLACE_NOW,
    REPLACE_LATER,
    INSPECT,
    WATCH,
    NOTHING
  }

  private final int inspections;
  private Action action = Action.NOTHING;
  private double date = Double.POSITIVE_INFINITY;
  private boolean maintains;

  private NextAction(int inspections) {
    this.inspections = inspections;
  }

  /** The orders for a new unit. */
  static NextAction opening(Rule rule, Belief belief) {
    NextAction orders = new NextAction(0);
    rule.start(belief, orders);
    rule.as(LevelAlarm.class).ifPresent(alarm -> orders.action = Action.WATCH);
    return orders;
  }

  /** The orders for a unit that has failed. */
  static NextAction replacement() {
    NextAction orders = new NextAction(0);
    orders.replaceNow();
    return orders;
  }

  /**
   * The orders after a unit's last reading, whenever its readings were taken.
   *
   * @param opening the orders for a new unit, which stand if the rule does not heed readings
   */
  static NextAction after(Rule rule, NextAction opening, Readings unit, Belief belief) {
    double age = unit.lastTime();
    if (age == 0) {
      return opening(rule, belief);
    }
    Optional<LevelAlarm> alarm = rule.as(LevelAlarm.class);
    if (alarm.isPresent()) {
      return watched(alarm.get(), unit, belief);
    }
    if (!heedsReadings(rule, opening)) {
      return opening.date <= age ? replacement() : opening;
    }
    // A rule that keeps a calendar counts the dates that have come, however many readings there
    // were.
    NextAction onCalendar = inspected(rule, belief, WholeSteps.in(age, opening.date));
    if (rule.as(PeriodicLimits.class).isPresent()) {
      return onCalendar;
    }
    NextAction asRead =
        inspected(
            rule, belief, Arrays.stream(unit.times()).filter(time -> time > 0).distinct().count());
    return asRead.action == Action.INSPECT && onCalendar.action == Action.INSPECT
        ? onCalendar
        : asRead;
  }

  /** A call stands from the first reading at the limit, if the readings are of the level itself. */
  private static NextAction watched(LevelAlarm alarm, Readings unit, Belief belief) {
    NextAction orders = new NextAction(0);
    orders.action = Action.WATCH;
    OptionalInt called =
        IntStream.range(0, unit.size())
            .filter(i -> alarm.retained().isEmpty() && belief.level() == unit.lastLevel())
            .filter(i -> unit.levels()[i] >= alarm.limit())
            .findFirst();
    called.ifPresentOrElse(
        i -> alarm.raise(unit.times()[i], orders), () -> alarm.inspected(belief, orders));
    return orders.date <= belief.age() ? replacement() : orders;
  }

  /**
   * Whether a rule has an answer to a reading. One that plans from the level has, even if it would
   * have paid for none.
   */
  static boolean heedsReadings(Rule rule, NextAction opening) {
    return opening.action == Action.INSPECT
        || opening.action == Action.WATCH
        || rule.as(TabulatedRule.class).isPresent()
        || rule.as(CostedRule.class).isPresent();
  }

  private static NextAction inspected(Rule rule, Belief belief, long count) {
    NextAction orders = new NextAction((int) Math.min(Integer.MAX_VALUE, count));
    rule.inspected(belief, orders);
    return orders.action == Action.REPLACE_LATER && orders.date <= belief.age()
        ? replacement()
        : orders;
  }

  /** Whether the action is a replacement, now or later. */
  boolean replaces() {
    return action == Action.REPLACE_NOW || action == Action.REPLACE_LATER;
  }

  /** Whether the next action waits for the level to reach a limit. */
  boolean watches() {
    return action == Action.WATCH;
  }

  /** For a unit that is watched, the time from a call to its replacement. */
  static double delayOfCall(Rule rule) {
    return rule.as(LevelAlarm.class).orElseThrow().delay();
  }

  /** Whether the wear is to be reduced first. */
  boolean maintains() {
    return maintains;
  }

  /** The age at which to act, for a unit of an age; infinite if nothing is planned. */
  double date(double age) {
    return action == Action.REPLACE_NOW ? age : date;
  }

  String text(Units units) {
    String when = units.show(Digits.of(date, 6), "{time}");
    return (maintains && action != Action.REPLACE_NOW ? "maintain now, then " : "")
        + switch (action) {
          case REPLACE_NOW -> "replace now";
          case REPLACE_LATER -> "replace at " + when;
          case INSPECT -> "inspect again at " + when;
          case WATCH -> "keep watching";
          case NOTHING -> "run to failure";
        };
  }

  @Override
  public int inspections() {
    return inspections;
  }

  @Override
  public void inspectAt(double when) {
    visit(Action.INSPECT, when);
  }

  @Override
  public void replaceAt(double when) {
    visit(Action.REPLACE_LATER, when);
  }

  @Override
  public void replaceNow() {
    action = Action.REPLACE_NOW;
  }

  @Override
  public void reduce(double retained) {
    maintains = true;
  }

  @Override
  public void payInspection() {
    throw afterFailureOnly();
  }

  @Override
  public void repair() {
    throw afterFailureOnly();
  }

  @Override
  public void replaceWithinCycle() {
    throw afterFailureOnly();
  }

  private void visit(Action kind, double when) {
    if (action != Action.REPLACE_NOW) {
      action = Double.isFinite(when) ? kind : Action.NOTHING;
      date = when;
    }
  }

  private static IllegalStateException afterFailureOnly() {
    return new IllegalStateException("the rule dealt with a failure of a unit that works");
  }
}
