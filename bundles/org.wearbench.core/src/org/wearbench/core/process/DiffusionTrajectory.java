package org.wearbench.core.process;

import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.numerics.RandomStream;
import org.wearbench.numerics.internal.BrownianBridge;

/**
 * Moves by exact transitions. A step is either too short to come near the threshold, or so short
 * that the path is a Brownian bridge to within a thousandth of its noise; that bridge then finds
 * and dates a crossing.
 */
final class DiffusionTrajectory implements Trajectory {
  /** A path strays this many standard deviations from its trend in about one step of 100,000. */
  private static final double REACH = 4.5;

  /** How far the trend may sag from a straight line within a step, in standard deviations. */
  private static final double MOST_SAG = 1e-3;

  /** How much the speed or the noise may change across a step. */
  private static final double MOST_CHANGE = 0.1;

  private static final int MOST_STEPS = 20_000_000;

  private final Diffusion process;
  private double age;
  private double level;
  private double crossingStart;
  private double crossingLength;
  private double before;
  private double after;

  DiffusionTrajectory(Diffusion process) {
    this.process = process;
  }

  @Override
  public void restart(double startAge, double startLevel, RandomStream random) {
    age = startAge;
    level = startLevel;
  }

  @Override
  public double age() {
    return age;
  }

  @Override
  public double level() {
    return level;
  }

  @Override
  public void setLevel(double newLevel) {
    level = newLevel;
  }

  @Override
  public boolean advance(double to, double threshold, RandomStream random) {
    boolean crossed = threshold != Double.POSITIVE_INFINITY && watch(to, threshold, random);
    if (age < to) {
      move(to, random);
    }
    return crossed;
  }

  @Override
  public boolean advanceUntil(double to, double limit, RandomStream random) {
    boolean reached = watch(to, limit, random);
    if (reached) {
      age = crossingAge(random);
      level = limit;
    }
    return reached;
  }

  @Override
  public double crossingAge(RandomStream random) {
    return crossingStart + crossingLength * BrownianBridge.crossingShare(before, after, random);
  }

  @Override
  public Trajectory copy() {
    DiffusionTrajectory copy = new DiffusionTrajectory(process);
    copy.age = age;
    copy.level = level;
    return copy;
  }

  /** Moves until the end of the step that holds the first crossing, if there is one. */
  private boolean watch(double to, double threshold, RandomStream random) {
    double length = to - age;
    for (int steps = 0; age < to; steps++) {
      if (steps == MOST_STEPS) {
        throw new Problem(
            "One simulated path took "
                + Digits.of(MOST_STEPS)
                + " steps without reaching its threshold: failure is too rare to simulate. Lower"
                + " the threshold, or use a policy that the deterministic simulator can cost.");
      }
      length = Math.min(2 * length, to - age);
      while (!process.exactBridge()
          && age + length / 2 > age
          && !far(length, threshold)
          && !straight(length, threshold)) {
        length /= 2;
      }
      double root = Math.sqrt(length);
      crossingStart = age;
      crossingLength = length;
      before = process.distance(level, threshold) / root;
      move(length == to - age ? to : age + length, random);
      after = process.distance(level, threshold) / root;
      if (BrownianBridge.reaches(before, after, random)) {
        return true;
      }
    }
    return false;
  }

  private void move(double to, RandomStream random) {
    level = process.transition(age, level, to).sample(random);
    age = to;
    if (Double.isNaN(level)) {
      throw new ArithmeticException("a simulated level came out as not a number");
    }
  }

  private boolean far(double length, double threshold) {
    double room =
        threshold
            - level
            - REACH
                * Math.sqrt(length)
                * Math.max(process.volatility(level), process.volatility(threshold));
    return room > 0
        && room > process.climb(age, level, age + length)
        && room > process.climb(age, threshold, age + length);
  }

  private boolean straight(double length, double threshold) {
    double volatility = process.volatility(threshold);
    double noise = volatility * Math.sqrt(length);
    if (Math.abs(threshold - process.edge()) <= REACH * noise) {
      return false;
    }
    double first = process.climb(age, threshold, age + length / 2);
    double second = process.climb(age + length / 2, threshold, age + length);
    double climb = first + second;
    double noiseChange = Math.abs(process.volatility(threshold - noise) / volatility - 1);
    double change =
        (Math.abs(process.climb(age, threshold - noise, age + length) - climb)
                + noiseChange * Math.abs(climb))
            / noise;
    return Math.max(change, noiseChange) <= MOST_CHANGE
        && Math.abs(first - second) / 2 + change * Math.abs(climb) / 8 <= MOST_SAG * noise;
  }
}
