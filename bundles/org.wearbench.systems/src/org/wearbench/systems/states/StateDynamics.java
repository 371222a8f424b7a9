package org.wearbench.systems.states;

import org.wearbench.numerics.RandomStream;

/** How a simulated unit moves between states. Thread-safe. */
public interface StateDynamics {
  /** The level that each state shows. Do not change the array. */
  double[] scores();

  /**
   * Draws the age at which a unit leaves the state that it entered at one age and holds at another.
   */
  double leaves(int state, double entered, double age, RandomStream random);

  /** Draws the state that follows. */
  int next(int state, RandomStream random);

  /** The step of which every change is a multiple; 0 for continuous time. */
  default double step() {
    return 0;
  }
}
