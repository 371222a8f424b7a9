package org.wearbench.support.policy;

/**
 * The shape of a rule that replaces at a date, and before it repairs some shocks at once, leaving
 * the level and the age as they were. Any other failure ends in a replacement.
 */
public interface MinimalRepairs {
  /** The date of the planned replacement; infinite for none. */
  double date();

  /** Up to this age each failure is inspected and may be repaired; after it, neither. */
  double repairAge();

  /** Shocks are repaired below this level, on the model's scale; infinite for any level. */
  double repairLimit();
}
