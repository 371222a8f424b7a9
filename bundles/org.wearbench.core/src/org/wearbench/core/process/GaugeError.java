package org.wearbench.core.process;

import org.wearbench.core.subject.Belief;

/**
 * A capability of a process: its readings have independent normal errors.
 *
 * @since 1.1
 */
public interface GaugeError {
  /** The standard deviation of an error, on the scale of {@link #signal}. */
  double sd();

  /** The same process, read exactly. */
  Degradation exact();

  /** A level on the scale on which the errors are normal, such as its logarithm. */
  default double signal(double level) {
    return level;
  }

  /** The inverse of {@link #signal}. */
  default double level(double signal) {
    return signal;
  }

  /** The least reading that shows a level to have been passed, beyond any likely error. */
  default double surelyPast(double level) {
    return level(signal(level) + Belief.SURE_ERRORS * sd());
  }
}
