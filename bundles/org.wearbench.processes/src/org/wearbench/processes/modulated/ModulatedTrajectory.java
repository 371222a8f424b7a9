package org.wearbench.processes.modulated;

import org.wearbench.core.process.MonotoneDegradation;
import org.wearbench.core.process.Trajectory;
import org.wearbench.numerics.RandomStream;
import org.wearbench.processes.gamma.GammaProcess;
import org.wearbench.processes.trend.Increments;
import org.wearbench.processes.trend.PowerClock;

/** Moves from one switch of regime to the next, as a plain gamma process in between. */
final class ModulatedTrajectory implements Trajectory {
  private final ModulatedGamma process;
  private final RegimeParameters regimes;
  private int regime;
  private double age;
  private double level;
  private double crossingStart;
  private double crossingLength;
  private double crossingShape;
  private double crossingShare;

  ModulatedTrajectory(ModulatedGamma process) {
    this.process = process;
    regimes = process.regimes();
  }

  @Override
  public void restart(double startAge, double startLevel, RandomStream random) {
    regime = pick(process.chancesAt(startAge, startLevel), random);
    age = startAge;
    level = startLevel;
  }

  @Override
  public boolean advance(double to, double threshold, RandomStream random) {
    boolean crossed = false;
    while (age < to) {
      double end = Math.min(to, age + random.exponential() / regimes.leaving(regime));
      double shape = regimes.shapes()[regime] * (end - age);
      double rise = random.gamma(shape) / regimes.rate();
      if (!crossed && level + rise >= threshold) {
        crossed = true;
        crossingStart = age;
        crossingLength = end - age;
        crossingShape = shape;
        crossingShare = (threshold - level) / rise;
      }
      level += rise;
      age = end;
      regime = end < to ? pick(regimes.switching()[regime], random) : regime;
    }
    return crossed;
  }

  @Override
  public boolean advanceUntil(double to, double limit, RandomStream random) {
    while (age < to && level < limit) {
      double end = Math.min(to, age + random.exponential() / regimes.leaving(regime));
      MonotoneDegradation.Position reached =
          new GammaProcess(regimes.shapes()[regime], regimes.rate(), PowerClock.PLAIN)
              .stepUntil(age, level, end, limit, random);
      age = reached.age();
      level = reached.level();
      regime = end < to && level < limit ? pick(regimes.switching()[regime], random) : regime;
    }
    return level >= limit;
  }

  @Override
  public double crossingAge(RandomStream random) {
    return crossingStart
        + crossingLength * GammaProcess.crossingShare(crossingShape, crossingShare, random);
  }

  @Override
  public void setLevel(double newLevel) {
    level = newLevel;
  }

  @Override
  public double level() {
    return level;
  }

  @Override
  public double age() {
    return age;
  }

  @Override
  public Trajectory copy() {
    ModulatedTrajectory copy = new ModulatedTrajectory(process);
    copy.regime = regime;
    copy.age = age;
    copy.level = level;
    return copy;
  }

  private static int pick(double[] weights, RandomStream random) {
    double left = random.uniform() * Increments.total(weights);
    int index = 0;
    while (index < weights.length - 1 && left >= weights[index]) {
      left -= weights[index++];
    }
    return index;
  }
}
