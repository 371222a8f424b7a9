package org.wearbench.policies.best;

import org.wearbench.core.Run;

/** Solves the decision problem on one grid of levels and ages. */
interface DecisionSolver {
  /** A rule that is the best, or closer to it than the last, at a trial cost rate. */
  ActionTable improve(ParametricCosts prices, Run run);

  /** The rhythm of the last rule, where a finer grid needs to know it. */
  default InspectionPattern rhythm() {
    return InspectionPattern.NONE;
  }
}
