package org.wearbench.plants.simulation;

/** Numbered timers, of which only the earliest is asked for. At first, none ever goes off. */
sealed interface TimerQueue permits TimerTree, BucketQueue {
  /** The earliest time. */
  double first();

  /** Whose that is, if it is finite. */
  int owner();

  /** Sets a timer to a time that is not negative; infinite for never. */
  void set(int timer, double time);
}
