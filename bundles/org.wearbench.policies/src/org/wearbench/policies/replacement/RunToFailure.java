package org.wearbench.policies.replacement;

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
import org.wearbench.policies.common.PolicyWording;

/** No planned maintenance. */
public final class RunToFailure implements PolicyKind {
  private record Prepared(Subject subject) implements Policy {
    @Override
    public List<Variable> variables() {
      return List.of();
    }

    @Override
    public Rule rule(Values decision) {
      return ReplacementRule.of(subject, Double.POSITIVE_INFINITY, false);
    }

    @Override
    public String instruction(Values decision, Units units) {
      return PolicyWording.noPlan(subject);
    }
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Run to failure",
        "No planned maintenance: deal with a failure when it is evident. It is the baseline for other policies.");
  }

  @Override
  public Policy prepare(Subject subject, Costs costs, Settings settings, Run run) {
    return new Prepared(subject);
  }
}
