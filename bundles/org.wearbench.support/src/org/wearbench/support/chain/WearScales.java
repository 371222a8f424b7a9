package org.wearbench.support.chain;

import org.wearbench.core.law.Law;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.process.MonotoneDegradation;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.Roots;

/**
 * The sizes of a wear process that decide how finely to resolve it. Durations are on the process's
 * own clock.
 *
 * @param process stationary, or else taken from age 0
 * @param top the threshold; without one, a level past which nothing changes
 * @param passage a typical duration from the start to the top
 * @param spread the standard deviation of the level after that duration, at most the range
 */
record WearScales(
    MarkovDegradation process,
    boolean monotone,
    double start,
    double top,
    double passage,
    double spread) {
  /** The share of the spread that the shortest move covers. */
  private static final double SHORT = 1e-3;

  /** The chance of a longer jump within the shortest move of a path that never falls. */
  private static final double RARE_JUMP = 1e-5;

  /** The chance of being below the bottom of the mesh at any one time. */
  private static final double OUTSIDE = 1e-10;

  /**
   * The bottom is sought over so many halvings of the typical passage, and twice as many doublings.
   */
  private static final int OCTAVES = 12;

  static WearScales of(MarkovDegradation process, double start, double top) {
    boolean monotone = process.as(MonotoneDegradation.class).isPresent();
    double passage =
        Roots.ofIncreasing(
            time -> time == 0 ? -1 : reached(process.transition(0, start, time), start, top), 1);
    if (Double.isInfinite(passage)) {
      passage = process.passage(0, start, top).timeScale();
    }
    Law level = process.transition(0, start, passage);
    double spread = (level.quantile(Normal.cdf(1)) - level.quantile(Normal.cdf(-1))) / 2;
    return new WearScales(process, monotone, start, top, passage, Math.min(spread, top - start));
  }

  /** Positive once the level has, as likely as not, moved as far as the top is, either way. */
  private static double reached(Law level, double start, double top) {
    return level.above(top) + level.below(2 * start - top) - 0.5;
  }

  /** The variance of an increment over its mean, roughly: the size of a large jump. */
  double jump() {
    return spread * spread / (top - start);
  }

  /** A duration in which the level hardly moves. */
  double shortest() {
    double small = SHORT * (monotone ? jump() : spread);
    double duration = passage;
    for (Law level = process.transition(0, start, duration);
        level.above(start + small) + level.below(start - small)
            > (monotone ? RARE_JUMP : Normal.cdf(-1));
        level = process.transition(0, start, duration)) {
      duration /= 2;
    }
    return duration;
  }

  /** The level below which no path goes. */
  double bottom() {
    double lowest = start;
    for (int octave = -OCTAVES; octave <= 2 * OCTAVES && !monotone; octave++) {
      Law level = process.transition(0, start, Math.scalb(passage, octave));
      if (level.below(lowest) > OUTSIDE) {
        lowest = level.quantile(OUTSIDE);
      }
    }
    return lowest;
  }
}
