package org.wearbench.core.process;

import java.util.Optional;
import org.wearbench.core.Problem;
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

  /**
   * A capability that it adds to the simulated unit whose state it is.
   *
   * @since 1.1
   */
  default <T> Optional<T> offered(Class<T> capability) {
    return Optional.empty();
  }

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

  /**
   * Moves to a finite age, or only until the path first reaches a limit. It then stands at that
   * moment, beyond the limit if it jumped there.
   *
   * @param limit finite, and above the present level
   * @return whether it reached the limit
   * @throws Problem if this kind of path cannot be stopped at a level
   * @since 1.1
   */
  default boolean advanceUntil(double age, double limit, RandomStream random) {
    throw new Problem(
        "The paths of this process cannot be stopped at a level, so it cannot be watched all the time. Use a policy that inspects.");
  }

  /** Draws the age of the first crossing within the last move, which must have had one. */
  double crossingAge(RandomStream random);

  /** Sets the level, as a repair does, and keeps the rest of the state. */
  void setLevel(double level);

  /** An independent trajectory in the same state. */
  Trajectory copy();
}
