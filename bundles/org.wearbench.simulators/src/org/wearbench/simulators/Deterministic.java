package org.wearbench.simulators;

import java.util.Optional;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.PeriodicLimits;
import org.wearbench.core.policy.PolicyTask;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.ScheduledReplacement;
import org.wearbench.core.policy.SimulatorKind;
import org.wearbench.core.subject.Subject;

/** Costs a rule by the first of its methods that suits the shape of the rule and the subject. */
public final class Deterministic implements SimulatorKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Deterministic",
        "Computes the cost by quadrature, with an error bound and no random noise. It applies to planned replacement of any subject with a computed life law, and to inspection and repair of a Markov process that is measured directly.");
  }

  @Override
  public Optional<String> objection(PolicyTask task) {
    if (!task.costs().criterion().longRun()) {
      return Optional.of(
          "it gives only the long-run cost rate, with no horizon and no discounting");
    }
    if (!task.subject().independentCycles()) {
      return Optional.of("its cycles depend on one another");
    }
    return costing(task, task.policy().rule(task.typicalDecision())).objection();
  }

  @Override
  public int preference() {
    return 2;
  }

  @Override
  public Evaluator open(PolicyTask task, Values options, Run opening) {
    return (decision, effort, run) -> {
      Rule rule = task.policy().rule(decision);
      return costing(task, rule).evaluate(task.costs(), effort, run);
    };
  }

  private static Costing costing(PolicyTask task, Rule rule) {
    Subject subject = task.subject();
    return rule.as(ScheduledReplacement.class)
        .map(shape -> ReplacementCosting.of(subject, shape))
        .or(() -> rule.as(PeriodicLimits.class).map(shape -> InspectionCosting.of(subject, shape)))
        .orElseGet(() -> Costing.refused("it has no formula for this policy"));
  }
}
