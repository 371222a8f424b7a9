package org.wearbench.policies.adaptive;

import java.util.List;
import org.wearbench.core.Digits;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Plan;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Subject;
import org.wearbench.support.policy.Tabulated;

/**
 * The QIR policy of Huynh (2011), section 8.3: each inspection is as late as a conditional
 * reliability allows.
 */
public final class QuantileInspection implements PolicyKind {
  private static final String RELIABILITY = "reliability";

  /** The search starts between these reliabilities, and goes further while the cost falls. */
  private static final double LOW = 0.7;

  private static final double HIGH = 0.9995;

  /**
   * In continuous time no delay is shorter than this share of the life, so that a cycle always
   * moves on.
   */
  private static final double SHORTEST = 1e-6;

  private record Quantiles(
      Planning planning, double reliability, double limit, Opening opening, boolean tabulated)
      implements Rule, Tabulated {
    @Override
    public void start(Belief belief, Plan plan) {
      plan.inspectAt(opening.date(belief));
    }

    @Override
    public void inspected(Belief belief, Plan plan) {
      if (belief.level() >= limit) {
        plan.replaceNow();
      } else {
        plan.inspectAt(
            planning.date(
                belief.age(), delay(planning, reliability, planning.life(belief, tabulated))));
      }
    }

    @Override
    public Rule untabulated() {
      return new Quantiles(planning, reliability, limit, opening, false);
    }
  }

  /** The longest delay that a unit survives with a reliability, but at least one step. */
  private static double delay(Planning planning, double reliability, LifeLaw life) {
    double delay = life.quantile(1 - reliability);
    double step = planning.step();
    if (step == 0) {
      return Math.max(delay, SHORTEST * planning.scale());
    }
    // The quantile is the first step that leaves no more than that reliability. It is too late
    // unless it leaves just that.
    return Math.max(step, life.reliability(delay) >= reliability ? delay : delay - step);
  }

  private record Prepared(Planning planning) implements Policy {
    @Override
    public List<Variable> variables() {
      return List.of(
          new Variable(
              RELIABILITY, LOW, HIGH, Variable.Spacing.LOGIT, Domain.open(0, 1), 0, List.of()),
          planning.limit(Planning.LIMIT));
    }

    @Override
    public Rule rule(Values decision) {
      double reliability = decision.number(RELIABILITY);
      return new Quantiles(
          planning,
          reliability,
          planning.level(decision, Planning.LIMIT),
          new Opening(planning.subject(), life -> delay(planning, reliability, life)),
          true);
    }

    @Override
    public String instruction(Values decision, Units units) {
      return "inspect each time the chance of a failure since the last inspection reaches "
          + Digits.percent(1 - decision.number(RELIABILITY))
          + ", and "
          + planning.replaceOnce()
          + units.show(decision.number(Planning.LIMIT), "{level}");
    }

    @Override
    public void explain(Solution solution, ResultBuilder result) {
      result.add(
          Quantity.of(
              "firstInspection",
              "First inspection",
              "{time}",
              delay(planning, solution.decision().number(RELIABILITY), planning.subject().life())));
      Verdicts.explain(solution, result);
    }
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Quantile inspection",
        "Inspect again as late as a required reliability allows, so that inspections come closer as the unit wears, and replace when the level has reached a limit.",
        Parameter.number(
                RELIABILITY,
                "Reliability",
                "The chance with which the unit must last from one inspection to the next.")
            .in(Domain.open(0, 1))
            .findable(),
        Planning.limit());
  }

  @Override
  public Policy prepare(Subject subject, Costs costs, Settings settings, Run run) {
    return new Prepared(new Planning(subject));
  }
}
