package org.wearbench.policies.repair;

import java.util.List;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.data.Direction;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.process.MonotoneDegradation;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.policies.common.PolicyChecks;
import org.wearbench.support.policy.LevelSearchRange;

/** The (A, T) policy of Huynh (2011), section 5.5. */
public final class RepairByLevel implements PolicyKind {
  private static final String REPAIR_LIMIT = "repairLimit";

  private record Prepared(Subject subject, Wear wear) implements Policy {
    @Override
    public List<Variable> variables() {
      return List.of(
          LevelSearchRange.variable(REPAIR_LIMIT, subject, wear),
          MinimalRepairRule.ageVariable(subject));
    }

    @Override
    public Rule rule(Values decision) {
      return new MinimalRepairRule(
          PolicyChecks.onStep(subject, decision, MinimalRepairRule.AGE),
          Double.POSITIVE_INFINITY,
          wear.direction().orient(decision.number(REPAIR_LIMIT)));
    }

    @Override
    public String instruction(Values decision, Units units) {
      double limit = decision.number(REPAIR_LIMIT);
      double level = wear.direction().orient(limit);
      boolean none =
          level <= wear.start() && wear.process().as(MonotoneDegradation.class).isPresent();
      return MinimalRepairRule.instruction(
          none
              ? ""
              : level >= wear.threshold()
                  ? "repair every shock"
                  : "repair shocks while the level is "
                      + (wear.direction() == Direction.RISING ? "below " : "above ")
                      + units.show(limit, "{level}"),
          decision.number(MinimalRepairRule.AGE),
          units);
    }

    @Override
    public void explain(Solution solution, ResultBuilder result) {
      MinimalRepairRule.explain(solution, result);
    }
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Repair by level",
        "Pay an inspection at each failure, and repair it if it is a shock and the level has not"
            + " reached a limit. Replace at any other failure, and at a fixed age. A repair leaves"
            + " the level and the age as they were. Failures must be evident.",
        Parameter.number(
                REPAIR_LIMIT,
                "Repair limit",
                "The level from which a shock is no longer repaired, on the scale of the readings.")
            .unit("{level}")
            .findable(),
        MinimalRepairRule.age());
  }

  @Override
  public Policy prepare(Subject subject, Costs costs, Settings settings, Run run) {
    MinimalRepairRule.requireEvident(subject);
    Wear wear = PolicyChecks.wear(subject);
    PolicyChecks.notPastThreshold(wear, settings, REPAIR_LIMIT);
    return new Prepared(subject, wear);
  }
}
