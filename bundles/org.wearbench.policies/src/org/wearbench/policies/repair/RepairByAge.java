package org.wearbench.policies.repair;

import java.util.List;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Subject;
import org.wearbench.policies.common.PolicyChecks;
import org.wearbench.policies.common.PolicyWording;

/** The (τ, T) policy of Huynh (2011), section 5.4. */
public final class RepairByAge implements PolicyKind {
  private static final String REPAIR_AGE = "repairAge";

  private record Prepared(Subject subject) implements Policy {
    @Override
    public List<Variable> variables() {
      Variable age = MinimalRepairRule.ageVariable(subject);
      return List.of(
          new Variable(
              REPAIR_AGE,
              age.low(),
              age.high(),
              age.spacing(),
              Domain.closed(0, Double.POSITIVE_INFINITY),
              age.step(),
              List.of()),
          age);
    }

    @Override
    public Rule rule(Values decision) {
      return new MinimalRepairRule(
          PolicyChecks.onStep(subject, decision, MinimalRepairRule.AGE),
          decision.number(REPAIR_AGE),
          Double.POSITIVE_INFINITY);
    }

    @Override
    public String instruction(Values decision, Units units) {
      double until = decision.number(REPAIR_AGE);
      double date = decision.number(MinimalRepairRule.AGE);
      return MinimalRepairRule.instruction(
          until == 0
              ? ""
              : until >= date
                  ? "repair every shock"
                  : "repair shocks up to an age of " + units.show(until, "{time}"),
          date,
          units);
    }

    @Override
    public void explain(Solution solution, ResultBuilder result) {
      MinimalRepairRule.explain(solution, result);
      if (PolicyWording.found(solution, REPAIR_AGE)
          && solution.decision().number(REPAIR_AGE)
              >= solution.decision().number(MinimalRepairRule.AGE)) {
        result.info(
            "Repairing pays at every age up to the replacement: any repairAge from the replacement age on means the same.");
      }
    }
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Repair by age",
        "Up to an age, pay an inspection at each failure, and repair it if it is a shock. Replace at any other failure, and at a fixed age. A repair leaves the level and the age as they were. Failures must be evident.",
        Parameter.number(
                REPAIR_AGE, "Last age of repair", "The age up to which shocks are repaired.")
            .in(Domain.closed(0, Double.POSITIVE_INFINITY))
            .unit("{time}")
            .findable(),
        MinimalRepairRule.age());
  }

  @Override
  public Policy prepare(Subject subject, Costs costs, Settings settings, Run run) {
    MinimalRepairRule.requireEvident(subject);
    return new Prepared(subject);
  }
}
