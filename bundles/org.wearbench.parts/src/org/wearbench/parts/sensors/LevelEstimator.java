package org.wearbench.parts.sensors;

import org.wearbench.core.law.LifeLaw;

/**
 * Turns the signals of one simulated unit into a level and a remaining life. It is used by one
 * thread.
 */
interface LevelEstimator {
  /** Starts a new unit. */
  void restart(long seed);

  /** Lets time pass under a steady load. */
  void pass(double from, double to, int load);

  /** Takes in a signal. */
  void read(double signal);

  /** Allows for a repair that leaves a fraction of the wear. */
  void reduce(double retained);

  /** The level as it seems now. */
  double level();

  /** The remaining life as it seems now. */
  LifeLaw remainingLife(double age, int load);
}
