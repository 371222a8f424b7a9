package org.wearbench.core.policy;

import java.util.List;
import org.wearbench.core.kind.Values;

/**
 * A search for the decision with the least cost rate among those that meet the constraints; if none
 * does, for the one that comes nearest.
 *
 * @param variables those to find, within the user's bounds
 * @param given the other parameters
 * @since 1.0
 */
public record SearchTask(
    List<Variable> variables, Values given, Evaluator evaluator, Criterion criterion) {
  /** A search without constraints. */
  public SearchTask(List<Variable> variables, Values given, Evaluator evaluator) {
    this(variables, given, evaluator, Criterion.LONG_RUN);
  }

  /** The decision at a point, which has one coordinate for each variable. */
  public Values decision(double[] point) {
    Values decision = given;
    for (int i = 0; i < point.length; i++) {
      decision = decision.with(variables.get(i).name(), point[i]);
    }
    return decision;
  }
}
