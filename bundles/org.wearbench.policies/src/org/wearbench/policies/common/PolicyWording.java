package org.wearbench.policies.common;

import java.util.Optional;
import org.wearbench.core.Digits;
import org.wearbench.core.Units;
import org.wearbench.core.data.Direction;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Repaired;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.policy.IndirectMonitoring;
import org.wearbench.support.states.ObservedStates;

/** Phrases that several policies share. */
public final class PolicyWording {
  /** An event that is rarer than this in a cycle is spoken of as not happening. */
  public static final double RARE = 0.01;

  private PolicyWording() {}

  /** The instruction when nothing is planned. */
  public static String noPlan(Subject subject) {
    if (subject.as(Repaired.class).isPresent()) {
      return "repair each failure and never replace";
    }
    return subject.detection() == Detection.EVIDENT
        ? "run to failure"
        : "run to failure and leave the unit down";
  }

  /** Why nothing is planned, as the end of a sentence that begins with what does not pay. */
  public static String instead(Solution solution) {
    Subject subject = solution.task().subject();
    if (Double.isFinite(solution.task().costs().criterion().horizon())) {
      return "within the horizon it saves less than it costs, so " + noPlan(subject) + ".";
    }
    return subject.detection() == Detection.EVIDENT
        ? noPlan(subject) + "."
        : "downtime costs less than any way of keeping the unit at work, so "
            + noPlan(subject)
            + ". Check the cost of downtime.";
  }

  /** The clause in which what the crew sees gets to a limit, which is on the data's scale. */
  public static String reaches(Subject subject, Wear wear, double limit, Units units) {
    Optional<ObservedStates> states = subject.as(ObservedStates.class);
    if (states.isPresent()) {
      return "the " + states.get().quantity() + " reaches " + Digits.of(limit);
    }
    return "the "
        + IndirectMonitoring.quantity(subject)
        + (wear.direction() == Direction.RISING ? " reaches " : " has fallen to ")
        + units.show(limit, "{level}");
  }

  /** Whether the search chose this variable. */
  public static boolean found(Solution solution, String name) {
    return solution.search().variables().stream()
        .anyMatch(variable -> variable.name().equals(name));
  }
}
