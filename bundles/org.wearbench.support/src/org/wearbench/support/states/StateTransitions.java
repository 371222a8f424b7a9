package org.wearbench.support.states;

/**
 * A capability of a subject: its working states form a Markov chain, and it fails only by leaving
 * them. It is new in state 0. Exact methods need that.
 */
public interface StateTransitions {
  /** The level that each working state shows. Do not change the array. */
  double[] stateLevels();

  /** The age from which a move depends on its duration alone. */
  double steadyAge();

  /** What becomes of each state over a finite time from an age. */
  StateMove move(double age, double duration);
}
