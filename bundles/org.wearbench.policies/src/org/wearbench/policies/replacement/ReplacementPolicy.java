package org.wearbench.policies.replacement;

import java.util.List;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Subject;
import org.wearbench.policies.common.PolicyChecks;
import org.wearbench.policies.common.PolicyWording;

/** A policy whose only choice is the date of a replacement. */
record ReplacementPolicy(Subject subject, String variable, boolean keepsCalendar)
    implements Policy {
  @Override
  public List<Variable> variables() {
    return List.of(Variable.duration(variable, subject, Domain.POSITIVE_OR_INFINITE));
  }

  @Override
  public Rule rule(Values decision) {
    return ReplacementRule.of(
        subject, PolicyChecks.onStep(subject, decision, variable), keepsCalendar);
  }

  @Override
  public String instruction(Values decision, Units units) {
    double date = decision.number(variable);
    return Double.isInfinite(date)
        ? PolicyWording.noPlan(subject)
        : (keepsCalendar ? "replace every " : "replace at an age of ") + units.show(date, "{time}");
  }

  @Override
  public void explain(Solution solution, ResultBuilder result) {
    if (PolicyWording.found(solution, variable)
        && Double.isInfinite(solution.decision().number(variable))) {
      result.finding("A planned replacement does not pay: " + PolicyWording.instead(solution));
    }
  }
}
