package org.wearbench.core.subject;

import java.util.List;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Message;

/**
 * What is known of a working unit at a visit. Without a sensor it is exact.
 *
 * @since 1.0
 */
public interface Belief {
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
}
