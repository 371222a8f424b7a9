package org.wearbench.support.policy;

import org.wearbench.core.policy.Rule;

/**
 * A capability of a rule that reads remaining lives from a table, which is worth its making only
 * for many simulated units.
 */
public interface TabulatedRule {
  /** The same rule, asking each belief for its own remaining life. */
  Rule untabulated();
}
