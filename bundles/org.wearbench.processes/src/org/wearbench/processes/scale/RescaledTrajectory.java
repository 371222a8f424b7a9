package org.wearbench.processes.scale;

import org.wearbench.core.process.Trajectory;
import org.wearbench.numerics.RandomStream;

/**
 * A trajectory on other scales. It keeps the age and the level that it was told, which a round trip
 * would blur.
 */
final class RescaledTrajectory implements Trajectory {
  private final Trajectory inner;
  private final ModelScales scales;
  private double age;
  private double level;

  RescaledTrajectory(Trajectory inner, ModelScales scales) {
    this.inner = inner;
    this.scales = scales;
  }

  @Override
  public void restart(double startAge, double startLevel, RandomStream random) {
    age = startAge;
    level = startLevel;
    inner.restart(scales.time().of(age), scales.level().of(level), random);
  }

  @Override
  public boolean advance(double to, double threshold, RandomStream random) {
    if (to <= age) {
      return false;
    }
    boolean crossed = inner.advance(scales.time().of(to), scales.level().of(threshold), random);
    age = to;
    level = scales.level().inverse(inner.level());
    return crossed;
  }

  @Override
  public boolean advanceUntil(double to, double limit, RandomStream random) {
    if (to <= age) {
      return false;
    }
    boolean reached = inner.advanceUntil(scales.time().of(to), scales.level().of(limit), random);
    double found = scales.level().inverse(inner.level());
    age = reached ? Math.min(to, scales.time().inverse(inner.age())) : to;
    level = reached && inner.level() == scales.level().of(limit) ? limit : found;
    return reached;
  }

  @Override
  public double age() {
    return age;
  }

  @Override
  public double crossingAge(RandomStream random) {
    return Math.min(age, scales.time().inverse(inner.crossingAge(random)));
  }

  @Override
  public double level() {
    return level;
  }

  @Override
  public void setLevel(double newLevel) {
    level = newLevel;
    inner.setLevel(scales.level().of(newLevel));
  }

  @Override
  public Trajectory copy() {
    RescaledTrajectory copy = new RescaledTrajectory(inner.copy(), scales);
    copy.age = age;
    copy.level = level;
    return copy;
  }
}
