package org.wearbench.core.policy;

import org.wearbench.core.kind.Values;

/**
 * What a policy element hands to its dependants: its settings, given or found, and what they cost.
 *
 * @param search through which any other decision can be costed; it has no variables if all were
 *     given
 */
public record Solution(PolicyTask task, SearchTask search, Values decision, Evaluation evaluation) {
  /** The rule with these settings. */
  public Rule rule() {
    return task.policy().rule(decision);
  }
}
