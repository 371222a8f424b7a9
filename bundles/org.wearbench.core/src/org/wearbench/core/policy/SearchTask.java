package org.wearbench.core.policy;

import java.util.List;
import org.wearbench.core.kind.Values;

/**
 * A search for the cheapest decision.
 *
 * @param variables those to find, within the user's bounds
 * @param given the other parameters
 */
public record SearchTask(List<Variable> variables, Values given, Evaluator evaluator) {
  /** The decision at a point, which has one coordinate for each variable. */
  public Values decision(double[] point) {
    Values decision = given;
    for (int i = 0; i < point.length; i++) {
      decision = decision.with(variables.get(i).name(), point[i]);
    }
    return decision;
  }
}
