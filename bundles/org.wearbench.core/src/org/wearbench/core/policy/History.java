package org.wearbench.core.policy;

import java.util.List;

/**
 * One simulated run of a rule, from a new unit, in the order of time.
 *
 * @since 1.0
 */
public record History(List<Event> events) {
  /** What happened. */
  public enum What {
    /** Nothing: a point of the path. */
    PATH,
    /** An inspection. */
    INSPECTION,
    /** A failure at the threshold, or of a subject without wear. */
    FAILURE,
    /** A failure below the threshold. */
    SHOCK,
    /** A repair. */
    REPAIR,
    /** The replacement of a working unit. */
    PREVENTIVE,
    /** The replacement of a failed unit. */
    CORRECTIVE,
    /**
     * A watched level reaches its limit.
     *
     * @since 1.1
     */
    ALARM
  }

  /**
   * One moment.
   *
   * @param level the true level on the model's scale, or the age of a subject without wear
   */
  public record Event(What what, double time, double level) {}

  /** Copies the list. */
  public History {
    events = List.copyOf(events);
  }
}
