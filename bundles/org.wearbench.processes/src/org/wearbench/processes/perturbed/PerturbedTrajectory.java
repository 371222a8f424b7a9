package org.wearbench.processes.perturbed;

import org.wearbench.core.process.Trajectory;
import org.wearbench.numerics.RandomStream;
import org.wearbench.numerics.internal.BrownianBridge;

/**
 * A path of jumps and noise. Where it may touch the threshold, gamma jumps are drawn one by one,
 * each in proportion to its size, until those left are lost in the noise; a Brownian bridge then
 * decides.
 */
final class PerturbedTrajectory implements Trajectory {
  /**
   * Jumps that stray from a straight line by less than this share of the noise are taken as that
   * line.
   */
  private static final double LOST_IN_NOISE = 1e-3;

  /** A crossing whose chance is below exp(−2·this) is ruled out. */
  private static final double OUT_OF_REACH = 12;

  private final PerturbedProcess process;
  private double age;
  private double level;
  private double threshold;
  private double crossing;
  private double crossingLevel;

  PerturbedTrajectory(PerturbedProcess process) {
    this.process = process;
  }

  @Override
  public void restart(double startAge, double startLevel, RandomStream random) {
    level = startLevel;
    age = startAge;
  }

  @Override
  public double age() {
    return age;
  }

  @Override
  public double crossingAge(RandomStream random) {
    return crossing;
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
  public boolean advance(double to, double limit, RandomStream random) {
    threshold = limit;
    boolean crossed =
        to > age && limit != Double.POSITIVE_INFINITY && process.jumps().cross(this, to, random);
    if (age < to) {
      level = process.transition(age, level, to).sample(random);
      age = to;
    }
    return crossed;
  }

  @Override
  public boolean advanceUntil(double to, double limit, RandomStream random) {
    boolean reached = advance(to, limit, random);
    if (reached) {
      age = crossing;
      level = crossingLevel;
    }
    return reached;
  }

  @Override
  public Trajectory copy() {
    PerturbedTrajectory copy = new PerturbedTrajectory(process);
    copy.level = level;
    copy.age = age;
    return copy;
  }

  /** Jumps now, and returns whether that crossed the threshold. */
  boolean jump(double size) {
    level += size;
    crossing = age;
    crossingLevel = level;
    return level >= threshold;
  }

  /**
   * Moves to an age, with gamma jumps of this shape per unit of time and this sum; returns whether
   * it crossed.
   */
  boolean glide(double to, double shape, double jumps, RandomStream random) {
    double from = age;
    double start = level;
    double smooth =
        process.drift() * (to - from) + process.sigma() * Math.sqrt(to - from) * random.normal();
    age = to;
    level += smooth + jumps;
    return crosses(from, to - from, start, smooth, jumps, shape, random);
  }

  private boolean crosses(
      double from,
      double length,
      double start,
      double smooth,
      double jumps,
      double shape,
      RandomStream random) {
    double noise = process.sigma() * Math.sqrt(length);
    double before = (threshold - start) / noise;
    double after = (threshold - start - smooth - jumps) / noise;
    if (after > 0 && (before - jumps / noise) * after > OUT_OF_REACH) {
      return false;
    }
    if (jumps <= LOST_IN_NOISE * noise * Math.sqrt(1 + shape * length) || from + length == from) {
      boolean reached = BrownianBridge.reaches(before, after, random);
      crossing =
          reached && noise > 0
              ? from + length * BrownianBridge.crossingShare(before, after, random)
              : from;
      crossingLevel = threshold;
      return reached;
    }
    double date = random.uniform();
    double others = jumps * Math.exp(-random.exponential() / (shape * length));
    double earlier =
        others == 0 ? 0 : others * random.beta(shape * length * date, shape * length * (1 - date));
    double smoothEarlier = smooth * date + noise * Math.sqrt(date * (1 - date)) * random.normal();
    if (crosses(from, length * date, start, smoothEarlier, earlier, shape, random)) {
      return true;
    }
    double landed = start + smoothEarlier + earlier + (jumps - others);
    crossing = from + length * date;
    crossingLevel = landed;
    return landed >= threshold
        || crosses(
            crossing,
            length * (1 - date),
            landed,
            smooth - smoothEarlier,
            others - earlier,
            shape,
            random);
  }
}
