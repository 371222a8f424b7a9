package org.wearbench.support.filter;

import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.Trajectory;
import org.wearbench.core.subject.RandomStrength;
import org.wearbench.core.subject.WearState;
import org.wearbench.numerics.RandomStream;

/** A particle that draws a strength when new, and crosses that in place of any other threshold. */
final class StrengthTrajectory implements Trajectory {
  private final Trajectory path;
  private final RandomStrength law;
  private double strength;
  private boolean broken;

  private StrengthTrajectory(Trajectory path, RandomStrength law) {
    this.path = path;
    this.law = law;
  }

  /** A process that serves only to make such particles. */
  static Degradation process(Degradation inner, RandomStrength law) {
    return new Degradation() {
      @Override
      public Trajectory newTrajectory() {
        return new StrengthTrajectory(inner.newTrajectory(), law);
      }

      @Override
      public LifeLaw passage(double age, double level, double threshold) {
        return inner.passage(age, level, threshold);
      }
    };
  }

  WearState state() {
    return new WearState(path, strength > level() ? strength : law.quantile(level(), 0.5));
  }

  @Override
  public void restart(double age, double level, RandomStream random) {
    path.restart(age, level, random);
    strength = law.quantile(level, random.uniform());
    broken = false;
  }

  @Override
  public boolean advance(double age, double unused, RandomStream random) {
    if (!broken && strength <= level()) {
      // A filter has moved the level of a working unit past its strength.
      strength = law.quantile(level(), random.uniform());
    }
    broken |= path.advance(age, broken ? Double.POSITIVE_INFINITY : strength, random);
    return broken;
  }

  @Override
  public double age() {
    return path.age();
  }

  @Override
  public double level() {
    return path.level();
  }

  @Override
  public double crossingAge(RandomStream random) {
    return path.crossingAge(random);
  }

  @Override
  public void setLevel(double level) {
    path.setLevel(level);
    broken = false;
  }

  @Override
  public Trajectory copy() {
    StrengthTrajectory copy = new StrengthTrajectory(path.copy(), law);
    copy.strength = strength;
    copy.broken = broken;
    return copy;
  }
}
