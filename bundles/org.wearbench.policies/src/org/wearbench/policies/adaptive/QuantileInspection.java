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
import org.wearbench.policies.common.InspectionFindings;
import org.wearbench.support.policy.TabulatedRule;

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
      InspectedSubject inspected,
      double reliability,
      double limit,
      FirstVisitDates firstDates,
      boolean tabulated)
      implements Rule, TabulatedRule {
    @Override
    public void start(Belief belief, Plan plan) {
      plan.inspectAt(firstDates.date(belief));
    }

    @Override
    public void inspected(Belief belief, Plan plan) {
      if (belief.level() >= limit) {
        plan.replaceNow();
      } else {
        plan.inspectAt(
            inspected.date(
                belief.age(), delay(inspected, reliability, inspected.life(belief, tabulated))));
      }
    }

    @Override
    public Rule untabulated() {
      return new Quantiles(inspected, reliability, limit, firstDates, false);
    }
  }

  /** The longest delay that a unit survives with a reliability, but at least one step. */
  private static double delay(InspectedSubject inspected, double reliability, LifeLaw life) {
    double delay = life.quantile(1 - reliability);
    double step = inspected.step();
    if (step == 0) {
      return Math.max(delay, SHORTEST * inspected.scale());
    }
    // The quantile is the first step that leaves no more than that reliability. It is too late
    // unless it leaves just that.
    return Math.max(step, life.reliability(delay) >= reliability ? delay : delay - step);
  }

  private record Prepared(InspectedSubject inspected) implements Policy {
    @Override
    public List<Variable> variables() {
      return List.of(
          new Variable(
              RELIABILITY, LOW, HIGH, Variable.Spacing.LOGIT, Domain.open(0, 1), 0, List.of()),
          inspected.limit(InspectedSubject.LIMIT));
    }

    @Override
    public Rule rule(Values decision) {
      double reliability = decision.number(RELIABILITY);
      return new Quantiles(
          inspected,
          reliability,
          inspected.level(decision, InspectedSubject.LIMIT),
          new FirstVisitDates(inspected.subject(), life -> delay(inspected, reliability, life)),
          true);
    }

    @Override
    public String instruction(Values decision, Units units) {
      return "inspect each time the chance of a failure since the last inspection reaches "
          + Digits.percent(1 - decision.number(RELIABILITY))
          + ", and "
          + inspected.replaceOnce()
          + units.show(decision.number(InspectedSubject.LIMIT), "{level}");
    }

    @Override
    public void explain(Solution solution, ResultBuilder result) {
      result.add(
          Quantity.of(
              "firstInspection",
              "First inspection",
              "{time}",
              delay(
                  inspected, solution.decision().number(RELIABILITY), inspected.subject().life())));
      InspectionFindings.explain(solution, result);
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
        InspectedSubject.limit());
  }

  @Override
  public Policy prepare(Subject subject, Costs costs, Settings settings, Run run) {
    return new Prepared(new InspectedSubject(subject));
  }
}
