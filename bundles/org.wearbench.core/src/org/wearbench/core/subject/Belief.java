package org.wearbench.core.subject;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Message;
import org.wearbench.numerics.RandomStream;

/**
 * What is known of a unit: the law of its state, given its readings, its conditions and that it has
 * survived. Policies get it from a simulated {@link Unit}, and analyses from {@link
 * Subject#belief}.
 *
 * @since 1.0
 */
public interface Belief {
  /**
   * A reading this many standard deviations of its error past the threshold shows a failure. A
   * working unit gives one less than once in 4,000 readings, even at the threshold.
   *
   * @since 1.1
   */
  double SURE_ERRORS = 3.5;

  /** The age. */
  double age();

  /** The best estimate of the level, on the model's scale; 0 for a subject without wear. */
  double level();

  /**
   * The level below which the true one lies with a probability; the level itself when it is exact.
   */
  default double levelQuantile(double probability) {
    return level();
  }

  /** What the user should know about how this belief was reached. */
  default List<Message> remarks() {
    return List.of();
  }

  /** The state of the environment, counted from 0. */
  default int environment() {
    return 0;
  }

  /** The law of the remaining life without maintenance. */
  LifeLaw remainingLife();

  /**
   * Whether the readings show that it has failed. Its remaining life is then 0.
   *
   * @since 1.1
   */
  default boolean failed() {
    return false;
  }

  /**
   * Draws the true state of a working unit; empty if it has no level, or its level is not known.
   *
   * @since 1.1
   */
  default Optional<WearState> draw(RandomStream random) {
    return Optional.empty();
  }
}
