package org.wearbench.policies.best;

import org.wearbench.core.Run;

/** One grid of the decision problem. */
interface Solver {
  /** A rule that is the best, or closer to it than the last, at a trial cost rate. */
  ActionTable improve(Prices prices, Run run);

  /** The rhythm of the last rule, where a finer grid needs to know it. */
  default Rhythm rhythm() {
    return Rhythm.NONE;
  }
}
