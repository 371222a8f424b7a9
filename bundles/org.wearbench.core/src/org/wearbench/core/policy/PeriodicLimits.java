package org.wearbench.core.policy;

/**
 * The shape of a rule that inspects at equal intervals and replaces at or above a level.
 *
 * @since 1.0
 */
public interface PeriodicLimits {
  /** The time between inspections. */
  double interval();

  /**
   * The level, on the model's scale, at an inspection counted from 1. It never rises from one to
   * the next.
   */
  double limit(int inspection);
}
