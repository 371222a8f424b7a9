package org.wearbench.plants.simulation;

/** The integral of a level that changes in steps. */
final class TimeIntegral {
  private double level;
  private double since;
  private double sum;

  double level() {
    return level;
  }

  void set(double value, double time) {
    sum += level * (time - since);
    since = time;
    level = value;
  }

  /** The integral since it was last taken. */
  double take(double time) {
    set(level, time);
    double taken = sum;
    sum = 0;
    return taken;
  }
}
