package org.wearbench.core.subject;

import org.wearbench.core.process.Trajectory;
import org.wearbench.numerics.RandomStream;

/**
 * Runs the path of a {@link Unit} to its threshold, or to a limit that is watched.
 *
 * @since 1.1
 */
public final class LevelWatch {
  private double limit = Double.POSITIVE_INFINITY;
  private double age;
  private boolean stopped;
  private boolean alarmed;

  /** Sets the limit; infinite for none. */
  public void set(double level) {
    limit = level;
  }

  /** Puts a unit in place at an age. */
  public void restart(double unitAge) {
    age = unitAge;
    stopped = false;
    alarmed = false;
  }

  /** As {@link Unit#runTo}. A path that stands at a later age waits for the unit to get there. */
  public boolean runTo(Trajectory path, double to, double threshold, RandomStream random) {
    boolean moves = to > path.age();
    if (limit >= threshold) {
      restart(to);
      return moves && path.advance(to, threshold, random);
    }
    if (path.level() >= limit) {
      stopped = true;
    } else {
      stopped = moves && path.advanceUntil(to, limit, random);
      age = stopped ? path.age() : to;
    }
    alarmed = stopped && path.level() < threshold;
    return stopped;
  }

  /** The age to which the unit has run. */
  public double age() {
    return age;
  }

  /** As {@link Unit#alarmed}. */
  public boolean alarmed() {
    return alarmed;
  }

  /** As {@link Unit#failureAge}. */
  public double endAge(Trajectory path, RandomStream random) {
    return stopped ? age : path.crossingAge(random);
  }
}
