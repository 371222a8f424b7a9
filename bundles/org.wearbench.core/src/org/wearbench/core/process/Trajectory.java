package org.wearbench.core.process;

import org.wearbench.numerics.RandomStream;

/**
 * One unit's simulated state: a level, and whatever else only its process understands. It is reused
 * from one history to the next, by one thread.
 *
 * @since 1.0
 */
public interface Trajectory {
  /** Starts a new unit at this age and level, drawing its random effects afresh. */
  void restart(double age, double level, RandomStream random);

  /** The present age. */
  double age();

  /** The present level. */
  double level();

  /**
   * Moves, without time-step bias, to a finite age that is not before the present one.
   *
   * @param threshold above the present level; may be infinite
   * @return whether the path reached the threshold on the way, even if it came back
   */
  boolean advance(double age, double threshold, RandomStream random);

  /** Draws the age of the first crossing within the last move, which must have had one. */
  double crossingAge(RandomStream random);

  /** Sets the level, as a repair does, and keeps the rest of the state. */
  void setLevel(double level);

  /** An independent trajectory in the same state. */
  Trajectory copy();
}
