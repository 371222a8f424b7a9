package org.wearbench.simulators.montecarlo;

import org.wearbench.core.policy.Criterion;
import org.wearbench.core.policy.Plan;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.subject.Belief;

/** A rule at work: it notes the rule's orders, which are carried out once the rule has returned. */
final class Crew implements Plan {
  final Rule rule;
  Batch batch;

  /** The surroundings in which its next cycle starts, or -1 if only the unit knows them. */
  int surroundings = -1;

  double visit;
  boolean inspecting;
  int inspections;

  /** Whether anything is ordered besides a visit. */
  boolean acting;

  boolean replacing;
  boolean renewing;
  boolean repairing;
  int paidInspections;
  int reductions;
  double retained = 1;

  Crew(Rule rule, Criterion criterion) {
    this.rule = rule;
    batch = new Batch(criterion);
  }

  void start(Belief belief) {
    visit = Double.POSITIVE_INFINITY;
    inspecting = false;
    inspections = 0;
    done();
    rule.start(belief, this);
  }

  void inspected(Belief belief) {
    inspections++;
    visit = Double.POSITIVE_INFINITY;
    rule.inspected(belief, this);
  }

  /** Forgets the actions, but not the visit. */
  void done() {
    acting = false;
    replacing = false;
    renewing = false;
    repairing = false;
    paidInspections = 0;
    reductions = 0;
    retained = 1;
  }

  /** Whether the unit fares the same under both sets of orders. */
  boolean agrees(Crew other) {
    return visit == other.visit
        && inspecting == other.inspecting
        && renewing == other.renewing
        && repairing == other.repairing
        && paidInspections == other.paidInspections
        && reductions == other.reductions
        && retained == other.retained;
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
}
