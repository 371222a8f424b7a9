package org.wearbench.core.process;

import org.wearbench.numerics.RandomStream;

/**
 * A trajectory whose whole state is its age and level. It remembers the last move, so that a
 * crossing can be dated.
 *
 * @since 1.0
 */
public abstract class MarkovTrajectory implements Trajectory {
  private double age;
  private double level;
  private double earlierAge;
  private double earlierLevel;
  private double lastThreshold;

  /** Draws the level at a later age. */
  protected abstract double step(double from, double fromLevel, double to, RandomStream random);

  /** Draws whether a move that ends below the threshold reached it on the way. */
  protected abstract boolean touched(
      double from,
      double fromLevel,
      double to,
      double toLevel,
      double threshold,
      RandomStream random);

  /** Draws the age of the first crossing within a move that had one. */
  protected abstract double dateCrossing(
      double from,
      double fromLevel,
      double to,
      double toLevel,
      double threshold,
      RandomStream random);

  /** A new trajectory of the same process. */
  protected abstract MarkovTrajectory blank();

  @Override
  public final void restart(double startAge, double startLevel, RandomStream random) {
    age = startAge;
    level = startLevel;
  }

  @Override
  public final double age() {
    return age;
  }

  @Override
  public final double level() {
    return level;
  }

  @Override
  public final boolean advance(double to, double threshold, RandomStream random) {
    if (to <= age) {
      return false;
    }
    earlierAge = age;
    earlierLevel = level;
    lastThreshold = threshold;
    level = step(age, level, to, random);
    age = to;
    if (Double.isNaN(level)) {
      throw new ArithmeticException("a simulated level came out as not a number");
    }
    return threshold != Double.POSITIVE_INFINITY
        && (level >= threshold || touched(earlierAge, earlierLevel, age, level, threshold, random));
  }

  @Override
  public final double crossingAge(RandomStream random) {
    return dateCrossing(earlierAge, earlierLevel, age, level, lastThreshold, random);
  }

  @Override
  public final void setLevel(double newLevel) {
    level = newLevel;
  }

  @Override
  public final Trajectory copy() {
    MarkovTrajectory copy = blank();
    copy.age = age;
    copy.level = level;
    return copy;
  }
}
