package org.wearbench.processes.trend;

import org.wearbench.core.Problem;
import org.wearbench.core.kind.Values;

/** The sufficient statistics of some increments under one family, for a fixed clock. */
public interface IncrementStatistics {
  /** The log-likelihood, with all its constants. */
  double logAt(Values values);

  /**
   * The family's own parameters: those that are given, and the best values of the others, or values
   * near the best.
   *
   * @throws Problem if no estimate exists
   */
  Values best(Values given);

  /**
   * Refuses data whose likelihood has no maximum, where {@link #best} is only near it.
   *
   * @throws Problem saying why
   */
  default void requireMaximum(Values given) {}
}
