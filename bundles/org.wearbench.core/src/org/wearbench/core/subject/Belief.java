package org.wearbench.core.subject;

import org.wearbench.core.law.LifeLaw;

/** What is known of a working unit at a visit. Without a sensor it is exact. */
public interface Belief {
  /** The age. */
  double age();

  /** The best estimate of the level, on the model's scale; 0 for a subject without wear. */
  double level();

  /** The state of the environment, counted from 0. */
  default int environment() {
    return 0;
  }

  /** The law of the remaining life without maintenance. */
  LifeLaw remainingLife();
}
