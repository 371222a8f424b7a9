package org.wearbench.core.policy;

/**
 * The shape of a rule that was found by a method that also gives its cost, as dynamic programming
 * does.
 *
 * @since 1.1
 */
public interface CostedRule {
  /** Its long-run cost, with error bounds, at the prices for which it was prepared. */
  Evaluation evaluation();
}
