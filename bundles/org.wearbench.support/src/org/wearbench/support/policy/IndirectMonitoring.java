package org.wearbench.support.policy;

import java.util.Optional;
import org.wearbench.core.subject.Subject;

/** A capability of a subject whose level is read through a sensor. */
public interface IndirectMonitoring {
  /** What a policy holds against its limit, as a noun. */
  String quantity();

  /** What an instruction calls the thing that reaches a limit. */
  static String quantity(Subject subject) {
    return subject.as(IndirectMonitoring.class).map(sensed -> sensed.quantity()).orElse("level");
  }

  /**
   * The subject without the sensor, if that only stands for the gauge error of the process. A
   * method that needs the true level may then run on it, with a warning.
   */
  Optional<Subject> ignoringGauge();

  /** The subject as it is for a unit whose true levels are known. */
  Subject readExactly();

  /** The subject without a sensor that only stands for the gauge error of its process. */
  static Subject ignoringGauge(Subject subject) {
    return subject
        .as(IndirectMonitoring.class)
        .flatMap(sensed -> sensed.ignoringGauge())
        .orElse(subject);
  }
}
