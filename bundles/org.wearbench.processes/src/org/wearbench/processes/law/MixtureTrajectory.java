package org.wearbench.processes.law;

import java.util.Optional;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.Trajectory;
import org.wearbench.numerics.RandomStream;

/**
 * A trajectory that draws a hidden parameter at each restart, and then follows the process with
 * that parameter.
 */
public final class MixtureTrajectory implements Trajectory {
  /** Starts the trajectory of one unit. */
  @FunctionalInterface
  public interface TrajectoryFactory {
    /** A trajectory that has been started, for a unit seen at this age and level. */
    Trajectory start(double age, double level, RandomStream random);
  }

  private final TrajectoryFactory starter;
  private Optional<Trajectory> present = Optional.empty();

  /** A trajectory still to be started. */
  public MixtureTrajectory(TrajectoryFactory starter) {
    this.starter = starter;
  }

  /** A trajectory of a process, started at an age and a level. */
  public static Trajectory started(
      Degradation process, double age, double level, RandomStream random) {
    Trajectory trajectory = process.newTrajectory();
    trajectory.restart(age, level, random);
    return trajectory;
  }

  @Override
  public void restart(double age, double level, RandomStream random) {
    present = Optional.of(starter.start(age, level, random));
  }

  @Override
  public double age() {
    return present.orElseThrow().age();
  }

  @Override
  public double level() {
    return present.orElseThrow().level();
  }

  @Override
  public boolean advance(double age, double threshold, RandomStream random) {
    return present.orElseThrow().advance(age, threshold, random);
  }

  @Override
  public boolean advanceUntil(double age, double limit, RandomStream random) {
    return present.orElseThrow().advanceUntil(age, limit, random);
  }

  @Override
  public double crossingAge(RandomStream random) {
    return present.orElseThrow().crossingAge(random);
  }

  @Override
  public void setLevel(double level) {
    present.orElseThrow().setLevel(level);
  }

  @Override
  public Trajectory copy() {
    MixtureTrajectory copy = new MixtureTrajectory(starter);
    copy.present = present.map(Trajectory::copy);
    return copy;
  }
}
