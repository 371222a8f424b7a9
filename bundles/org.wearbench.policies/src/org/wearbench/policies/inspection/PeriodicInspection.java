package org.wearbench.policies.inspection;

import java.util.List;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.PeriodicLimits;
import org.wearbench.core.policy.Plan;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.process.MonotoneDegradation;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.policies.common.InspectionInterval;
import org.wearbench.policies.common.PolicyChecks;
import org.wearbench.policies.common.PolicyWording;
import org.wearbench.support.policy.LevelSearchRange;

/** The (ΔT, M) policy of Huynh (2011), section 4.3. */
public final class PeriodicInspection implements PolicyKind {
  private static final String LIMIT = "limit";

  private record FixedLimit(double interval, double level) implements Rule, PeriodicLimits {

    @Override
    public void start(Belief belief, Plan plan) {
      plan.inspectAt(interval);
    }

    @Override
    public void inspected(Belief belief, Plan plan) {
      if (belief.level() >= level) {
        plan.replaceNow();
      } else {
        InspectionInterval.planNext(interval, plan);
      }
    }

    @Override
    public double limit(int inspection) {
      return level;
    }
  }

  private record Prepared(Subject subject, Wear wear) implements Policy {
    @Override
    public List<Variable> variables() {
      return List.of(
          InspectionInterval.variable(subject), LevelSearchRange.variable(LIMIT, subject, wear));
    }

    @Override
    public Rule rule(Values decision) {
      return new FixedLimit(
          PolicyChecks.onStep(subject, decision, InspectionInterval.INTERVAL),
          wear.direction().orient(decision.number(LIMIT)));
    }

    @Override
    public String instruction(Values decision, Units units) {
      double interval = decision.number(InspectionInterval.INTERVAL);
      double limit = decision.number(LIMIT);
      if (Double.isInfinite(interval)) {
        return PolicyWording.noPlan(subject);
      }
      if (wear.direction().orient(limit) <= wear.start()
          && (subject.wear().isEmpty()
              || wear.process().as(MonotoneDegradation.class).isPresent())) {
        return "inspect after "
            + units.show(interval, "{time}")
            + " and replace whatever the level";
      }
      String inspect = "inspect every " + units.show(interval, "{time}");
      if (wear.direction().orient(limit) >= wear.threshold()) {
        return inspect + " and replace only after a failure";
      }
      return inspect + " and replace once " + PolicyWording.reaches(subject, wear, limit, units);
    }

    @Override
    public void explain(Solution solution, ResultBuilder result) {
      InspectionInterval.explain(solution, result);
    }
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Periodic inspection",
        "Inspect at equal intervals, and replace when the level has reached a limit.",
        InspectionInterval.interval(),
        Parameter.number(
                LIMIT,
                "Replacement limit",
                "The level from which an inspection leads to a replacement, on the scale of the"
                    + " readings; or the damage score or grade of a component with states.")
            .unit("{level}")
            .findable());
  }

  @Override
  public Policy prepare(Subject subject, Costs costs, Settings settings, Run run) {
    Wear wear = PolicyChecks.level(subject);
    PolicyChecks.notPastThreshold(wear, settings, LIMIT);
    return new Prepared(subject, wear);
  }
}
