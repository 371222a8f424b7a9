package org.wearbench.support.policy;

import java.util.Optional;
import org.wearbench.core.Problem;
import org.wearbench.core.policy.Plan;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.subject.Belief;

/** Consults a rule and notes its orders, which a simulator carries out once it has returned. */
public class PendingOrders implements Plan {
  private final Rule rule;
  private final Optional<LevelAlarm> alarm;
  private double watched = Double.POSITIVE_INFINITY;
  private double visit = Double.POSITIVE_INFINITY;
  private boolean inspecting;
  private int inspections;
  private boolean acting;
  private boolean replacing;
  private boolean renewing;
  private boolean repairing;
  private int paidInspections;
  private int reductions;
  private double retained = 1;

  /** No orders yet. */
  public PendingOrders(Rule rule) {
    this.rule = rule;
    alarm = rule.as(LevelAlarm.class);
  }

  /** What is wrong with a rule that orders nothing at an evident failure. */
  public static Problem failureIgnored() {
    return new Problem(
        "The policy neither repairs nor replaces a unit whose failure is evident. Choose another policy.");
  }

  /** Begins a cycle. */
  public void start(Belief belief) {
    visit = Double.POSITIVE_INFINITY;
    inspecting = false;
    inspections = 0;
    watched = alarm.isPresent() ? alarm.get().limit() : Double.POSITIVE_INFINITY;
    done();
    rule.start(belief, this);
  }

  /** Counts an inspection that found the unit working, and asks what to do. */
  public void inspected(Belief belief) {
    inspections++;
    visit = Double.POSITIVE_INFINITY;
    rule.inspected(belief, this);
  }

  /** Asks what to do about an evident failure. */
  public void failed(Belief belief, boolean repairable) {
    rule.failed(belief, repairable, this);
  }

  /** Asks what to do now that the level of a working unit has reached the watched limit. */
  public void alarmed(double date) {
    alarm.orElseThrow().raise(date, this);
  }

  /** Notes a failure that is not evident. If the level is watched, a replacement is called for. */
  public void failedUnseen(double date) {
    if (watching()) {
      replaceAt(date + alarm.orElseThrow().delay());
    }
  }

  /** The limit that is watched, on the model's scale; infinite for none. */
  public double watched() {
    return watched;
  }

  /** Whether a limit is watched. */
  public boolean watching() {
    return watched < Double.POSITIVE_INFINITY;
  }

  /** Counts inspections of the calendar that were not made, so that the rule plans a later one. */
  public void skipInspections(int count) {
    inspections += Math.max(0, count);
  }

  /** Forgets the actions, but not the visit. */
  public void done() {
    acting = false;
    replacing = false;
    renewing = false;
    repairing = false;
    paidInspections = 0;
    reductions = 0;
    retained = 1;
  }

  /** Whether the unit fares the same under both sets of orders. */
  public boolean agrees(PendingOrders other) {
    return visit == other.visit
        && inspecting == other.inspecting
        && renewing == other.renewing
        && repairing == other.repairing
        && paidInspections == other.paidInspections
        && reductions == other.reductions
        && retained == other.retained
        && watched == other.watched
        && (!watching() || alarm.equals(other.alarm));
  }

  /** The date of the next visit; infinite for none. */
  public double visit() {
    return visit;
  }

  /** Whether that visit is an inspection, rather than a replacement. */
  public boolean inspecting() {
    return inspecting;
  }

  /** Whether anything is ordered besides a visit. */
  public boolean acting() {
    return acting;
  }

  /** Whether a replacement that ends the cycle is ordered. */
  public boolean replacing() {
    return replacing;
  }

  /** Whether a replacement within the cycle is ordered. */
  public boolean renewing() {
    return renewing;
  }

  /** Whether the repair of a failure is ordered. */
  public boolean repairing() {
    return repairing;
  }

  /** The inspections ordered after a failure. */
  public int paidInspections() {
    return paidInspections;
  }

  /** The repairs ordered that take away wear. */
  public int reductions() {
    return reductions;
  }

  /** The share of the wear that those leave. */
  public double retained() {
    return retained;
  }

  /** The repairs of either sort that are ordered. */
  public int repairs() {
    return reductions + (repairing ? 1 : 0);
  }

  @Override
  public int inspections() {
    return inspections;
  }

  @Override
  public void inspectAt(double date) {
    visit = date;
    inspecting = true;
  }

  @Override
  public void replaceAt(double date) {
    visit = date;
    inspecting = false;
    watched = Double.POSITIVE_INFINITY;
  }

  @Override
  public void replaceNow() {
    acting = true;
    replacing = true;
  }

  @Override
  public void reduce(double fraction) {
    acting = true;
    reductions++;
    retained *= fraction;
  }

  @Override
  public void payInspection() {
    acting = true;
    paidInspections++;
    inspections++;
  }

  @Override
  public void repair() {
    acting = true;
    repairing = true;
  }

  @Override
  public void replaceWithinCycle() {
    acting = true;
    renewing = true;
  }

  /** Asks what to do about a reading that is not one of the rule's own inspections. */
  public void reconsider(Belief belief) {
    visit = Double.POSITIVE_INFINITY;
    rule.inspected(belief, this);
  }
}
