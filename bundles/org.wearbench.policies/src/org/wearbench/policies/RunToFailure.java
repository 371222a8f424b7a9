package org.wearbench.policies;

import java.util.List;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.subject.Subject;

/** No planned maintenance. */
public final class RunToFailure implements PolicyKind, Policy {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Run to failure", "No planned maintenance: replace a unit when its failure is evident.");
  }

  @Override
  public Policy prepare(Subject subject, Costs costs, Settings settings, Run run) {
    return this;
  }

  @Override
  public List<Variable> variables() {
    return List.of();
  }

  @Override
  public Rule rule(Values decision) {
    return new Replacement(Double.POSITIVE_INFINITY, false);
  }

  @Override
  public String instruction(Values decision, Units units) {
    return ReplacementPolicy.RUN_TO_FAILURE;
  }
}
