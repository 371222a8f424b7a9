package org.wearbench.core.policy;

/**
 * The shape of a rule that never inspects.
 *
 * @since 1.0
 */
public interface ScheduledReplacement {
  /** The date of the planned replacement; infinite for none. */
  double date();

  /** Whether that date stands after an evident failure, as in block replacement. */
  boolean keepsCalendar();
}
