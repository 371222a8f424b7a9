package org.wearbench.core.process;

import org.wearbench.numerics.RandomStream;

/** The trajectory of a process that never falls, and so never crosses unseen. */
final class MonotoneTrajectory extends MarkovTrajectory {
  private final MonotoneDegradation process;

  MonotoneTrajectory(MonotoneDegradation process) {
    this.process = process;
  }

  @Override
  protected double step(double from, double fromLevel, double to, RandomStream random) {
    return process.step(from, fromLevel, to, random);
  }

  @Override
  protected boolean touched(
      double from,
      double fromLevel,
      double to,
      double toLevel,
      double threshold,
      RandomStream random) {
    return false;
  }

  @Override
  protected double dateCrossing(
      double from,
      double fromLevel,
      double to,
      double toLevel,
      double threshold,
      RandomStream random) {
    return process.crossingAge(from, fromLevel, to, toLevel, threshold, random);
  }

  @Override
  protected MarkovTrajectory blank() {
    return new MonotoneTrajectory(process);
  }

  @Override
  public boolean advanceUntil(double to, double limit, RandomStream random) {
    if (to > age()) {
      MonotoneDegradation.Position end = process.stepUntil(age(), level(), to, limit, random);
      restart(end.age(), end.level(), random);
    }
    return level() >= limit;
  }
}
