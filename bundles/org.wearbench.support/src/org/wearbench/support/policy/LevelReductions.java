package org.wearbench.support.policy;

/**
 * The shape of a rule that inspects at equal intervals, takes away part of the wear at or above a
 * level, and replaces only after a failure.
 */
public interface LevelReductions {
  /** The time between inspections. */
  double interval();

  /** The level, on the model's scale, from which an inspection leads to an action. */
  double limit();

  /** The share of the wear that an action leaves. */
  double retained();

  /** Whether only a level seen at an inspection counts as a failure. */
  boolean failsOnlyWhenSeen();
}
