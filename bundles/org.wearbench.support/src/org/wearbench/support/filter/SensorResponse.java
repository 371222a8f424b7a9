package org.wearbench.support.filter;

import java.util.Optional;

/**
 * How a sensor answers to a level: a signal that rises with the level, plus normal noise.
 * Thread-safe.
 */
public interface SensorResponse {
  /** The standard deviation of the noise on the signal. */
  double noise();

  /** The signal without noise, for a level on the model's scale. */
  double signal(double level);

  /** The level that gives a signal without noise. */
  double level(double signal);

  /** What the sensor shows for a signal, on the model's scale. */
  double reading(double signal);

  /** The signal behind a reading that is within the range. */
  double signalOf(double reading);

  /** Whether a reading is simply the level plus the noise. */
  default boolean additive() {
    return false;
  }

  /** Why the sensor cannot show a reading, as a clause; empty if it can. */
  default Optional<String> objection(double reading) {
    return Optional.empty();
  }

  /**
   * Whether a signal may come from any level below the sensor's range, and so does not locate it.
   */
  default boolean saturated(double signal) {
    return false;
  }
}
