package org.wearbench.policies;

import java.util.List;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.PeriodicLimits;
import org.wearbench.core.policy.Plan;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;

/** The (ΔT, M) policy of Huynh (2011), section 4.3. */
public final class PeriodicInspection implements PolicyKind {
  private record Inspections(double interval, double level) implements Rule, PeriodicLimits {
    @Override
    public void start(Belief belief, Plan plan) {
      plan.inspectAt(interval);
    }

    @Override
    public void inspected(Belief belief, Plan plan) {
      if (belief.level() >= level) {
        plan.replaceNow();
      } else {
        plan.inspectAt((plan.inspections() + 1.0) * interval);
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
          Variable.duration("interval", subject, Domain.POSITIVE_OR_INFINITE),
          Variable.between(
              "limit",
              wear.direction().orient(wear.start()),
              wear.direction().orient(wear.threshold()),
              List.of()));
    }

    @Override
    public Rule rule(Values decision) {
      return new Inspections(
          decision.number("interval"), wear.direction().orient(decision.number("limit")));
    }

    @Override
    public String instruction(Values decision, Units units) {
      return "inspect every "
          + units.show(decision.number("interval"), "{time}")
          + " and replace once the level reaches "
          + units.show(decision.number("limit"), "{level}");
    }
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Periodic inspection",
        "Inspect at equal intervals, and replace when the level has reached a limit.",
        Parameter.number("interval", "Inspection interval", "The time between inspections.")
            .in(Domain.POSITIVE_OR_INFINITE)
            .unit("{time}")
            .findable(),
        Parameter.number(
                "limit",
                "Replacement limit",
                "The level from which an inspection leads to a replacement.")
            .unit("{level}")
            .findable());
  }

  @Override
  public Policy prepare(Subject subject, Costs costs, Settings settings, Run run) {
    return new Prepared(
        subject,
        subject
            .wear()
            .orElseThrow(
                () ->
                    new Problem(
                        "subject",
                        "The subject has no level to inspect. Choose a policy that replaces by age or by the calendar.")));
  }
}
