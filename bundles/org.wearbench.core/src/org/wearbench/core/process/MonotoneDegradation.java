package org.wearbench.core.process;

import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.RandomStream;
import org.wearbench.numerics.Roots;

/**
 * A Markov process that never falls. Its life law and its exact simulation follow from its
 * transition law alone.
 *
 * @since 1.0
 */
public interface MonotoneDegradation extends MarkovDegradation {
  /**
   * A point of a path.
   *
   * @since 1.1
   */
  record Position(double age, double level) {}

  /**
   * A positive time of the order of that needed to go from a level to a threshold; searches start
   * there.
   */
  double timeScale(double age, double level, double threshold);

  /** Draws the level at a later age. Override it to spare the making of a law. */
  default double step(double age, double level, double laterAge, RandomStream random) {
    return transition(age, level, laterAge).sample(random);
  }

  /**
   * Draws the age at which a threshold was crossed within a move; by default by inverting the life
   * law on the move.
   */
  default double crossingAge(
      double age,
      double level,
      double laterAge,
      double laterLevel,
      double threshold,
      RandomStream random) {
    LifeLaw life = passage(age, level, threshold);
    double share = random.uniform() * life.failure(laterAge - age);
    return age + Roots.between(time -> life.failure(time) - share, 0, laterAge - age);
  }

  /**
   * Draws where a path stands at a later age, or just after it first reaches a limit if that comes
   * sooner. The default looks at the path 512 times in each {@link #timeScale}, and so finds a
   * crossing late by a thousandth of that on average. Override it to be exact and quick.
   *
   * @since 1.1
   */
  default Position stepUntil(
      double age, double level, double laterAge, double limit, RandomStream random) {
    double stride = Math.max(Math.scalb(timeScale(age, level, limit), -9), Math.ulp(laterAge));
    Position now = new Position(age, level);
    while (now.age() < laterAge && now.level() < limit) {
      double next = Math.min(laterAge, now.age() + stride);
      now = new Position(next, step(now.age(), now.level(), next, random));
    }
    return now;
  }

  @Override
  default double staysBelow(
      double age, double level, double laterAge, double laterLevel, double threshold) {
    return 1;
  }

  @Override
  default LifeLaw passage(double age, double level, double threshold) {
    return new MonotonePassage(this, age, level, threshold);
  }

  @Override
  default Trajectory newTrajectory() {
    return new MonotoneTrajectory(this);
  }
}
