package org.wearbench.policies.adaptive;

import org.wearbench.core.Run;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.subject.Subject;

/** The (ΔT_k, M) policy of Huynh (2011), section 9.3. */
public final class StressBasedIntervals implements PolicyKind {
  private static final Parameter INTERVALS =
      Parameter.of(
              Parameter.Type.LIST,
              "intervals",
              "Inspection interval in state",
              "For each state of the environment, the time to the next inspection when a visit finds that state.")
          .in(Domain.POSITIVE_OR_INFINITE)
          .unit("{time}")
          .findable();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Stress-based intervals",
        "Inspect sooner when the load is heavy, and replace when the level has reached one limit. It needs an environment.",
        INTERVALS,
        InspectedSubject.limit());
  }

  @Override
  public Policy prepare(Subject subject, Costs costs, Settings settings, Run run) {
    return StressBasedPolicy.of(subject, settings, INTERVALS, InspectedSubject.limit());
  }
}
