package org.wearbench.policies.adaptive;

import java.util.List;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Plan;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Environment;
import org.wearbench.core.subject.Subject;
import org.wearbench.policies.common.InspectionFindings;
import org.wearbench.support.policy.TabulatedRule;

/**
 * The DR policy of Huynh (2011), section 8.2: inspect at equal intervals, and plan the replacement
 * afresh at each.
 */
public final class DynamicReplacement implements PolicyKind {
  private static final class Replanning implements Rule, TabulatedRule {
    private final InspectedSubject inspected;
    private final OptimalDelay best;
    private final double interval;
    private final boolean tabulated;

    private final FirstVisitDates firstDates;

    Replanning(InspectedSubject inspected, OptimalDelay best, double interval, boolean tabulated) {
      this.inspected = inspected;
      this.best = best;
      this.interval = interval;
      this.tabulated = tabulated;
      firstDates =
          new FirstVisitDates(inspected.subject(), life -> best.within(interval, life, 0, 0));
    }

    @Override
    public void start(Belief belief, Plan plan) {
      order(0, firstDates.date(belief), plan);
    }

    @Override
    public void inspected(Belief belief, Plan plan) {
      order(
          belief.age(),
          best.within(
              interval, inspected.life(belief, tabulated), belief.age(), plan.inspections()),
          plan);
    }

    @Override
    public Rule untabulated() {
      return new Replanning(inspected, best, interval, false);
    }

    private void order(double age, double delay, Plan plan) {
      if (Double.isInfinite(delay)) {
        plan.inspectAt(inspected.date(age, interval));
      } else {
        plan.replaceAt(inspected.date(age, delay));
      }
    }
  }

  private record Prepared(InspectedSubject inspected, OptimalDelay best) implements Policy {
    @Override
    public List<Variable> variables() {
      return List.of(inspected.duration(InspectedSubject.INTERVAL));
    }

    @Override
    public Rule rule(Values decision) {
      return new Replanning(
          inspected, best, inspected.duration(decision, InspectedSubject.INTERVAL), true);
    }

    @Override
    public String instruction(Values decision, Units units) {
      double interval = decision.number(InspectedSubject.INTERVAL);
      double first = uninformed();
      if (first <= interval && inspected.subject().as(Environment.class).isEmpty()) {
        return Double.isFinite(first)
            ? "replace at an age of " + units.show(first, "{time}") + " without inspecting"
            : "plan no visit";
      }
      return "inspect every "
          + units.show(interval, "{time}")
          + ", work out the cheapest date of replacement each time, and keep it if it comes no"
          + " later than the next inspection";
    }

    @Override
    public void explain(Solution solution, ResultBuilder result) {
      result.add(
          Quantity.of(
              "firstPlan", "Replacement date planned for a new unit", "{time}", uninformed()));
      Tally tally = solution.evaluation().tally();
      if (tally.inspections() == 0 && tally.preventives() > 0) {
        result.finding(
            (solution.search().variables().isEmpty()
                    ? "No inspection takes place"
                    : "Inspecting does not pay")
                + ": the replacement planned for a new unit comes no later than its first"
                + " inspection, so this is replacement by age, and any longer interval costs the"
                + " same.");
      } else {
        InspectionFindings.neverPreventive(solution, result);
      }
    }

    private double uninformed() {
      return best.within(Double.POSITIVE_INFINITY, inspected.subject().life(), 0, 0);
    }
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Dynamic replacement",
        "Inspect at equal intervals. Each time, find the date of replacement that makes this cycle"
            + " cheapest, and keep it if it comes no later than the next inspection.",
        InspectedSubject.interval());
  }

  @Override
  public Policy prepare(Subject subject, Costs costs, Settings settings, Run run) {
    InspectedSubject inspected = new InspectedSubject(subject);
    return new Prepared(inspected, new OptimalDelay(inspected, costs));
  }
}
