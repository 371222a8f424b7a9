package org.wearbench.policies.common;

import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.states.ObservedStates;

/**
 * What policies require of their subject and their settings. Each check throws a {@link Problem}.
 */
public final class PolicyChecks {

  private PolicyChecks() {}

  /** The wear that an inspection measures. */
  public static Wear wear(Subject subject) {
    if (subject.as(ObservedStates.class).isPresent()) {
      throw new Problem(
          "subject",
          "The subject has states, but no level to inspect on a continuous scale. Choose periodic-inspection, continuous-monitoring or best-possible.");
    }
    return level(subject);
  }

  /** The wear, or the scale of the states that an inspection tells apart. */
  public static Wear level(Subject subject) {
    return ObservedStates.levelOf(subject)
        .orElseThrow(
            () ->
                new Problem(
                    "subject",
                    "The subject has no level to inspect. Choose a policy that replaces by age or"
                        + " by the calendar, or failure-finding for hidden failures."));
  }

  /** A duration, which must be a multiple of the subject's time step if it has one. */
  public static double onStep(Subject subject, Values decision, String name) {
    double duration = decision.number(name);
    if (!WholeSteps.fit(duration, subject.timeStep())) {
      WholeSteps.require(
          Values.parameterOf(name),
          name + " = " + Digits.of(duration, 9),
          duration,
          subject.timeStep());
    }
    return duration;
  }

  /** Requires a given level to be no further than the threshold. */
  public static void notPastThreshold(Wear wear, Settings settings, String name) {
    settings
        .given()
        .optionalNumber(name)
        .ifPresent(
            level -> {
              if (wear.direction().orient(level) > wear.threshold()) {
                throw new Problem(
                    name,
                    name
                        + " is "
                        + Digits.of(level)
                        + ", which is past the failure threshold of "
                        + Digits.of(wear.direction().orient(wear.threshold()))
                        + ", so no working unit reaches it. Give a level between the start, "
                        + Digits.of(wear.direction().orient(wear.start()))
                        + ", and the threshold.");
              }
            });
  }
}
