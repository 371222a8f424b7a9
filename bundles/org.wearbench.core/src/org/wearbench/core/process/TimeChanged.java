package org.wearbench.core.process;

/**
 * A capability of a Markov process: it is a stationary process that runs on a clock of its own, as
 * a power-law gamma process does. Deterministic methods then cost it with shocks, and find its best
 * possible policy.
 *
 * @since 1.0
 */
public interface TimeChanged {
  /** How far the clock advances between two ages. */
  double span(double from, double to);

  /** The stationary process whose time is that clock. */
  MarkovDegradation onOwnClock();
}
