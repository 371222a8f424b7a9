package org.wearbench.support.policy;

import java.util.Optional;
import java.util.OptionalDouble;
import org.wearbench.core.process.GaugeError;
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

  /**
   * The subject with another gauge in place of the gauge error of its process, for comparing costs;
   * empty if it has a sensor of its own.
   *
   * @param basis that of decisions, as a sensor's parameter names it
   * @param noise left out, that of the process
   */
  Optional<Subject> withGauge(String basis, OptionalDouble noise);

  /** Whether the process of a subject has a gauge error for which its policies do not allow. */
  static boolean ignoresGauge(Subject subject) {
    return subject.as(IndirectMonitoring.class).isEmpty()
        && subject.wear().flatMap(wear -> wear.process().as(GaugeError.class)).isPresent();
  }
}
