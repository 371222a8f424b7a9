package org.wearbench.analyses.fleet.forecast;

import static org.wearbench.support.forecast.PeriodTotals.FAILURES;
import static org.wearbench.support.forecast.PeriodTotals.REPLACEMENTS;

import java.util.Optional;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.policy.CostedRule;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Plan;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.forecast.PeriodTotals;
import org.wearbench.support.policy.PendingOrders;
import org.wearbench.support.policy.TabulatedRule;

/**
 * Simulates one place in a fleet up to the horizon: its present unit, and those that follow. Dates
 * count from the start of the cycle, as a rule's do. Not thread-safe.
 */
final class AssetSimulator {
  private static final int MOST_EVENTS = 1_000_000;

  /** Without a policy, only a repair is ever made. */
  private static final Rule NO_RENEWAL =
      new Rule() {
        @Override
        public void start(Belief belief, Plan plan) {
          // No visit is planned.
        }

        @Override
        public void failed(Belief belief, boolean repairable, Plan plan) {
          plan.repair();
        }
      };

  /** Orders for a unit whose calendar of inspections is already under way. */
  private static final class ResumedOrders extends PendingOrders {
    private int earlier;

    ResumedOrders(Rule rule) {
      super(rule);
    }

    @Override
    public void start(Belief belief) {
      earlier = 0;
      super.start(belief);
    }

    /** Takes what is known as the finding of an inspection, after the dates that have come. */
    void resume(Belief known) {
      earlier = (int) Math.min(MOST_EVENTS, WholeSteps.in(known.age(), visit())) - 1;
      inspected(known);
    }

    @Override
    public int inspections() {
      return super.inspections() + earlier;
    }
  }

  private final FleetModel model;
  private final Costs costs;
  private final Subject subject;
  private final Belief known;
  private final Optional<Unit> byLaw;
  private final ResumedOrders orders;
  private final boolean heedsReadings;
  private Unit own;
  private Unit unit;

  /** The time at which the cycle began; then the present date, and that of the last renewal. */
  private double origin;

  private double now;
  private double installed;

  /**
   * A simulator for an asset.
   *
   * @param resumable whether the subject's own units can start from what is known of this one
   */
  AssetSimulator(FleetModel model, Asset asset, boolean resumable) {
    this.model = model;
    costs = model.costs();
    subject = model.subject().under(asset.conditions());
    known = asset.knowledge().apply(model.subject());
    byLaw =
        resumable ? Optional.empty() : Optional.of(new SurvivingUnit(known, subject.timeStep()));
    Rule rule = model.rule().orElse(NO_RENEWAL);
    orders = new ResumedOrders(rule);
    heedsReadings =
        rule.as(TabulatedRule.class).isPresent() || rule.as(CostedRule.class).isPresent();
    own = subject.newUnit();
    unit = own;
  }

  /** Adds one future to the totals, and returns the number of its events. */
  int simulate(PeriodTotals totals, RandomStream random) {
    begin(totals, random);
    for (int events = 1; events < MOST_EVENTS; events++) {
      if (!advance(totals, random)) {
        return events;
      }
    }
    throw new Problem(
        "horizon",
        "One unit and its successors meet more than "
            + Digits.of(MOST_EVENTS)
            + " events before the horizon. Check that it is in the model's unit of time.");
  }

  private void begin(PeriodTotals totals, RandomStream random) {
    if (!subject.independentCycles()) {
      own = subject.newUnit();
    }
    origin = -known.age();
    now = known.age();
    installed = 0;
    if (model.rule().isPresent()) {
      own.renew(random);
      orders.start(own.belief());
    }
    unit = byLaw.orElse(own);
    if (byLaw.isPresent()) {
      unit.renew(random);
    } else {
      unit.resume(known, random);
    }
    if (now > 0 && (orders.inspecting() || heedsReadings)) {
      orders.resume(known);
    }
    carryOut(false, totals, random);
  }

  /** Goes to the next visit or failure, and returns whether anything may follow. */
  private boolean advance(PeriodTotals totals, RandomStream random) {
    double visit = Math.max(now, orders.visit());
    boolean visited = model.periods().holds(origin + visit);
    double to = visited ? visit : wholeSteps(model.periods().horizon() - origin);
    unit.watch(orders.watched());
    if (to > now && unit.runTo(to - installed, random)) {
      now = Math.max(now, Math.min(to, installed + unit.failureAge(random)));
      if (!unit.alarmed()) {
        return fail(totals, random);
      }
      orders.alarmed(now);
      carryOut(false, totals, random);
      return true;
    }
    if (visited) {
      now = visit;
      if (orders.inspecting()) {
        pay(costs.inspection(), totals);
        orders.inspected(unit.inspect(random));
      } else {
        orders.replaceNow();
      }
      carryOut(false, totals, random);
    }
    return visited;
  }

  private double wholeSteps(double date) {
    double step = subject.timeStep();
    return WholeSteps.fit(date, step) ? date : step * Math.ceil(date / step);
  }

  private boolean fail(PeriodTotals totals, RandomStream random) {
    if (model.rule().isEmpty() && !model.repaired()) {
      // The chance of failing by a date takes in the date itself, which matters in discrete time.
      double time = Math.max(0, origin + now - subject.timeStep() / 2);
      totals.add(FAILURES, time, 1);
      totals.pay(time, costs.corrective(), costs.criterion());
      return false;
    }
    totals.add(FAILURES, origin + now, 1);
    if (subject.detection() == Detection.EVIDENT) {
      orders.failed(unit.belief(), unit.repairable());
    } else {
      orders.failedUnseen(now);
      double visit = Math.max(now, orders.visit());
      totals.payBetween(origin + now, origin + visit, costs.downtime(), costs.criterion());
      if (!model.periods().holds(origin + visit)) {
        return false;
      }
      now = visit;
      unit.waitUntil(now - installed, random);
      if (orders.inspecting() && subject.detection() == Detection.HIDDEN) {
        pay(costs.inspection(), totals);
      }
      orders.replaceNow();
    }
    carryOut(true, totals, random);
    return model.periods().holds(origin + now);
  }

  private void carryOut(boolean failed, PeriodTotals totals, RandomStream random) {
    pay(orders.paidInspections() * costs.inspection() + orders.repairs() * costs.repair(), totals);
    if (orders.replacing() || orders.renewing()) {
      totals.add(REPLACEMENTS, origin + now, 1);
      pay(failed ? costs.corrective() : costs.preventive(), totals);
      unit = own;
      unit.renew(random);
      installed = now;
    } else if (orders.repairing()) {
      unit.repair(random);
    } else if (failed) {
      throw PendingOrders.failureIgnored();
    }
    if (orders.replacing()) {
      origin += now;
      now = 0;
      installed = 0;
      orders.start(unit.belief());
    } else if (orders.reductions() > 0) {
      unit.reduce(orders.retained());
    }
    orders.done();
  }

  private void pay(double price, PeriodTotals totals) {
    totals.pay(origin + now, price, costs.criterion());
  }
}
