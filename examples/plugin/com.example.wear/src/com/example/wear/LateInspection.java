package com.example.wear;

import java.util.List;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.data.Direction;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Plan;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;

/** Inspects at a given interval, but only from an age at which wear may matter. */
public final class LateInspection implements PolicyKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Late inspection",
        "Leaves a young unit alone, and then inspects it regularly.",
        Parameter.number("first", "First inspection", "The age at the first inspection.")
            .positive()
            .unit("{time}")
            .findable(),
        Parameter.number("interval", "Interval", "The time between later inspections.")
            .positive()
            .unit("{time}"),
        Parameter.number("limit", "Limit", "The level at which the unit is replaced.")
            .unit("{level}")
            .findable());
  }

  @Override
  public Policy prepare(Subject subject, Costs costs, Settings settings, Run run) {
    Wear wear =
        subject
            .wear()
            .filter(found -> Double.isFinite(found.threshold()))
            .orElseThrow(
                () ->
                    new Problem(
                        "subject", "This policy needs a component that wears up to a threshold."));
    Direction direction = wear.direction();
    return new Policy() {
      @Override
      public List<Variable> variables() {
        return List.of(
            Variable.duration("first", subject, Domain.POSITIVE),
            Variable.between(
                "limit",
                direction.orient(wear.start()),
                direction.orient(wear.threshold()),
                List.of()));
      }

      @Override
      public Rule rule(Values decision) {
        return new Visits(
            decision.number("first"),
            decision.number("interval"),
            direction.orient(decision.number("limit")));
      }

      @Override
      public String instruction(Values decision, Units units) {
        return "inspect every "
            + units.show(decision.number("interval"), "{time}")
            + " from an age of "
            + units.show(decision.number("first"), "{time}")
            + ", and replace at a level of "
            + units.show(decision.number("limit"), "{level}");
      }
    };
  }

  /** The limit is on the model's scale, which rises. */
  private record Visits(double first, double interval, double limit) implements Rule {
    @Override
    public void start(Belief belief, Plan plan) {
      plan.inspectAt(first);
    }

    @Override
    public void inspected(Belief belief, Plan plan) {
      if (belief.level() >= limit) {
        plan.replaceNow();
      } else {
        plan.inspectAt(first + plan.inspections() * interval);
      }
    }
  }
}
