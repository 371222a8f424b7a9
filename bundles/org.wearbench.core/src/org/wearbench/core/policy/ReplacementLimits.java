package org.wearbench.core.policy;

/**
 * The shape of a rule that does nothing but inspect, and replace when the believed level has
 * reached a limit, and whose dates do not depend on that limit. One simulated history then scores
 * every limit (Huynh 2011, chapter 9).
 */
public interface ReplacementLimits {
  /**
   * The rule that keeps the same dates and never replaces a working unit. Those of two rules that
   * differ only in their limits are equal.
   */
  Rule calendar();

  /**
   * The level, on the model's scale, from which an inspection in this {@linkplain
   * Belief#environment state} ends in a replacement.
   */
  double limitIn(int environment);
}
