package org.wearbench.support.policy;

import org.wearbench.core.subject.Subject;

/** A capability of a subject whose level is read through a sensor. */
public interface Sensed {
  /** What a policy holds against its limit, as a noun. */
  String quantity();

  /** What an instruction calls the thing that reaches a limit. */
  static String quantity(Subject subject) {
    return subject.as(Sensed.class).map(sensed -> sensed.quantity()).orElse("level");
  }
}
