package org.wearbench.policies.adaptive;

import org.wearbench.core.Run;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.subject.Subject;

/** The (ΔT, M_k) policy of Huynh (2011), section 9.4. */
public final class StressBasedLimits implements PolicyKind {
  private static final Parameter LIMITS =
      Parameter.of(
              Parameter.Type.LIST,
              "limits",
              "Replacement limit in state",
              "For each state of the environment, the level from which an inspection in that state leads to a replacement.")
          .unit("{level}")
          .findable();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Stress-based limits",
        "Inspect at equal intervals, and replace at a lower level when the load is heavy. It needs an environment.",
        InspectedSubject.interval(),
        LIMITS);
  }

  @Override
  public Policy prepare(Subject subject, Costs costs, Settings settings, Run run) {
    return StressBasedPolicy.of(subject, settings, InspectedSubject.interval(), LIMITS);
  }
}
