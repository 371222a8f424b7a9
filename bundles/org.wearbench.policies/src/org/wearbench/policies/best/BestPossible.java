package org.wearbench.policies.best;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.CostedRule;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Criterion;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Plan;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.chain.ShockExposure;
import org.wearbench.support.chain.WearChain;
import org.wearbench.support.states.ObservedStates;

/** The cheapest rule among all that inspect and replace a directly measured Markov process. */
public final class BestPossible implements PolicyKind {
  private static final String PRECISION = "precision";

  private record Prepared(Subject subject, Wear wear, boolean benchmark, Lazy<BestRule> best)
      implements Policy, Rule, CostedRule {
    @Override
    public List<Variable> variables() {
      return List.of();
    }

    @Override
    public Rule rule(Values decision) {
      return this;
    }

    @Override
    public Evaluation evaluation() {
      return best.get().evaluation();
    }

    @Override
    public void start(Belief belief, Plan plan) {
      best.get().table().first().order(0, plan);
    }

    @Override
    public void inspected(Belief belief, Plan plan) {
      best.get().table().at(belief.age(), belief.level()).order(belief.age(), plan);
    }

    @Override
    public String instruction(Values decision, Units units) {
      return new RuleDisplay(subject, wear, best.get().table()).instruction(units);
    }

    @Override
    public void explain(Solution solution, ResultBuilder result) {
      new RuleDisplay(subject, wear, best.get().table()).describe(result);
      if (!benchmark) {
        result.warn(
            "This rule is the best for the long-run cost rate without constraints. By the criterion"
                + " of these costs, another may do better.");
      }
    }
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Best possible",
        "After each inspection it chooses, from the level and the age: replace now, inspect again"
            + " after a delay, or replace after a delay without inspecting. No policy with only"
            + " these actions has a lower long-run cost rate. It needs a Markov process that is"
            + " measured directly, with or without shocks; or a markov or graded component.",
        Parameter.number(
                PRECISION,
                "Precision",
                "The relative error of the cost rate at which the grid is refined no further.")
            .in(Domain.closed(1e-5, 0.1))
            .byDefault("0.001"));
  }

  @Override
  public Policy prepare(Subject subject, Costs costs, Settings settings, Run run) {
    Wear wear =
        ObservedStates.levelOf(subject).orElseThrow(() -> unsuited("it has no level to inspect"));
    double precision = settings.given().number(PRECISION);
    boolean benchmark = costs.criterion().equals(Criterion.LONG_RUN);
    if (subject.wear().isEmpty()) {
      Optional<String> objection = BestStateRule.objection(subject);
      if (objection.isPresent()) {
        throw unsuited(objection.get());
      }
      return new Prepared(
          subject,
          wear,
          benchmark,
          new Lazy<>(() -> BestStateRule.solve(subject, costs, precision, run)));
    }
    ShockRates rates =
        subject
            .as(DirectWear.class)
            .orElseThrow(
                () ->
                    unsuited("its level is not read exactly, or does not alone tell when it fails"))
            .shocks()
            .orElse(ShockExposure.CALM);
    WearChain.objectionToTurns(wear, rates)
        .ifPresent(
            reason -> {
              throw unsuited(reason);
            });
    return new Prepared(
        subject,
        wear,
        benchmark,
        new Lazy<>(() -> BestRule.solve(subject, wear, rates, costs, precision, run)));
  }

  static Problem unsuited(String reason) {
    return new Problem(
        "subject",
        "best-possible cannot handle this subject: "
            + reason
            + ". Compare the other policies instead.");
  }
}
