package org.wearbench.core.subject;

import java.util.Optional;
import java.util.OptionalDouble;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Trajectory;
import org.wearbench.numerics.RandomStream;

/** A unit whose level is read exactly, so that it is its own belief. */
final class WearUnit implements Unit, Belief {
  private final Wear wear;
  private final Trajectory fresh;
  private Trajectory trajectory;
  private final LevelWatch watch = new LevelWatch();

  WearUnit(Wear wear) {
    this.wear = wear;
    fresh = wear.process().newTrajectory();
    trajectory = fresh;
  }

  @Override
  public <T> Optional<T> as(Class<T> capability) {
    return Unit.super.as(capability).or(() -> fresh.offered(capability));
  }

  @Override
  public void renew(RandomStream random) {
    watch.restart(0);
    trajectory = fresh;
    trajectory.restart(wear.startAge(), wear.start(), random);
  }

  @Override
  public void resume(Belief known, RandomStream random) {
    watch.restart(known.age());
    trajectory = WearState.of(known, random).path();
  }

  @Override
  public boolean runTo(double to, RandomStream random) {

    return watch.runTo(trajectory, to, wear.threshold(), random);
  }

  @Override
  public void watch(double limit) {
    watch.set(limit);
  }

  @Override
  public boolean alarmed() {
    return watch.alarmed();
  }

  @Override
  public double failureAge(RandomStream random) {
    return watch.endAge(trajectory, random);
  }

  @Override
  public void reduce(double retained) {
    trajectory.setLevel(wear.start() + retained * (level() - wear.start()));
  }

  @Override
  public OptionalDouble trueLevel() {
    return OptionalDouble.of(level());
  }

  @Override
  public Belief belief() {
    return this;
  }

  @Override
  public double age() {
    return watch.age();
  }

  @Override
  public double level() {
    return trajectory.level();
  }

  @Override
  public LifeLaw remainingLife() {
    return wear.passage(age(), level());
  }
}
