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

/** Replacement on a fixed calendar. */
public final class BlockReplacement implements PolicyKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Block replacement",
        "Replace on a fixed calendar. An evident failure is replaced at once, and the calendar stands.",
        Parameter.number(
                "interval", "Replacement interval", "The time between planned replacements.")
            .in(Domain.POSITIVE_OR_INFINITE)
            .unit("{time}")
            .findable());
  }

  @Override
  public Policy prepare(Subject subject, Costs costs, Settings settings, Run run) {
    return new ReplacementPolicy(subject, "interval", true);
  }
}
