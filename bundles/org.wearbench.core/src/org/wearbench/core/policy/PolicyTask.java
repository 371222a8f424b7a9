package org.wearbench.core.policy;

import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.subject.Subject;

/**
 * A prepared policy, with what it was prepared for.
 *
 * @since 1.0
 */
public record PolicyTask(Subject subject, Costs costs, Policy policy, Settings settings) {
  /** Takes the subject as the policy sees it. */
  public PolicyTask {
    subject = policy.subject(subject);
  }

  /** Values of all parameters at some point of the search, for asking what shape the rule has. */
  public Values typicalDecision() {
    Values decision = settings.given();
    for (Variable variable : policy.variables()) {
      if (settings.unknown(variable.name()).isPresent()) {
        double middle = (variable.low() + variable.high()) / 2;
        decision =
            decision.with(
                variable.name(),
                variable.step() > 0
                    ? Math.ceil(middle / variable.step()) * variable.step()
                    : variable.nearest(middle));
      }
    }
    return decision;
  }
}
