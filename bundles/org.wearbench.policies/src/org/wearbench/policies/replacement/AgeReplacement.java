package org.wearbench.policies.replacement;

import org.wearbench.core.Run;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.subject.Subject;

/** Replacement at a fixed age. */
public final class AgeReplacement implements PolicyKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Age replacement",
        "Replace at a fixed age, or earlier at an evident failure.",
        Parameter.number("age", "Replacement age", "The age at which a unit is replaced.")
            .in(Domain.POSITIVE_OR_INFINITE)
            .unit("{time}")
            .findable());
  }

  @Override
  public Policy prepare(Subject subject, Costs costs, Settings settings, Run run) {
    return new ReplacementPolicy(subject, "age", false);
  }
}
