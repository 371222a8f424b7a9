package org.wearbench.parts.environments;

import org.wearbench.core.process.Trajectory;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.filter.LoadPath;
import org.wearbench.support.load.LoadChain;
import org.wearbench.support.load.LoadedTrajectory;

/** A path on its own clock, moved on from one change of the load to the next. */
final class AcceleratedTrajectory implements LoadedTrajectory {
  private final LoadPath path = new LoadPath();
  private final AcceleratedProcess process;
  private final Trajectory fresh;
  private Trajectory wear;
  private double age;
  private double crossing;

  /**
   * The age, 0 or just before, at which a step of the load began, and that of its next change; NaN
   * until it is drawn.
   */
  private double phase;

  private double change = Double.NaN;

  AcceleratedTrajectory(AcceleratedProcess process) {
    this.process = process;
    fresh = process.base().newTrajectory();
    wear = fresh;
  }

  @Override
  public void restart(double startAge, double level, RandomStream random) {
    wear = fresh;
    wear.restart(process.ageless() ? startAge : process.ownAge(startAge), level, random);
    place(startAge, LoadChain.draw(process.loadAt(startAge), random), 0);
  }

  @Override
  public void restart(double startAge, double level, int load, RandomStream random) {
    wear = fresh;
    wear.restart(process.startAge(), level, random);
    place(0, load, 0);
    idle(startAge, random);
  }

  @Override
  public void succeed(double level, RandomStream random) {
    double step = process.loadStep();
    double begun = age - phase;
    double next = change - age;
    restart(0, level, path.last(), random);
    phase = WholeSteps.fit(begun, step) ? 0 : -(begun % step);
    change = next;
  }

  @Override
  public void resume(double now, double level, int load) {
    wear.setLevel(level);
    place(now, load, 0);
  }

  @Override
  public void resume(Trajectory drawn, int load, double now) {
    wear = drawn instanceof AcceleratedTrajectory other ? other.wear : drawn;
    place(now, load, 0);
  }

  private void place(double now, int load, double stepStart) {
    path.restart(load);
    age = now;
    phase = stepStart;
    change = Double.NaN;
  }

  @Override
  public double age() {
    return age;
  }

  @Override
  public double level() {
    return wear.level();
  }

  @Override
  public LoadPath loads() {
    return path;
  }

  @Override
  public boolean advance(double to, double threshold, RandomStream random) {
    boolean crossed = false;
    while (age < to) {
      double end = steadyUntil(to, random);
      crossed |= crosses(end, crossed ? Double.POSITIVE_INFINITY : threshold, random);
      arrive(end, random);
    }
    return crossed;
  }

  @Override
  public boolean grow(double to, double threshold, RandomStream random) {
    while (age < to) {
      double end = steadyUntil(to, random);
      if (crosses(end, threshold, random)) {
        age = crossing;
        return true;
      }
      arrive(end, random);
    }
    return false;
  }

  @Override
  public boolean advanceUntil(double to, double limit, RandomStream random) {
    while (age < to) {
      double end = steadyUntil(to, random);
      double from = wear.age();
      if (wear.advanceUntil(from + speed() * (end - age), limit, random)) {
        crossing = Math.min(end, age + (wear.age() - from) / speed());
        age = crossing;
        return true;
      }
      arrive(end, random);
    }
    return false;
  }

  @Override
  public void idle(double to, RandomStream random) {
    while (age < to) {
      arrive(steadyUntil(to, random), random);
    }
  }

  private boolean crosses(double end, double threshold, RandomStream random) {
    double from = wear.age();
    boolean crossed = wear.advance(from + speed() * (end - age), threshold, random);
    if (crossed) {
      crossing = Math.min(end, age + (wear.crossingAge(random) - from) / speed());
    }
    return crossed;
  }

  private double speed() {
    return process.clock().speed(path.last());
  }

  /** The age up to which the present load holds, if that is before another. */
  private double steadyUntil(double to, RandomStream random) {
    if (Double.isNaN(change)) {
      double step = process.loadStep();
      change =
          phase
              + step
                  * (WholeSteps.in(age - phase, step)
                      + 1.0
                      + process.loads().stay(path.last(), random));
    }
    return Math.min(to, change);
  }

  /** A change that is due but for rounding has come, so that an inspection on its date sees it. */
  private void arrive(double end, RandomStream random) {
    age = end;
    if (WholeSteps.in(end - phase, process.loadStep())
        >= Math.rint((change - phase) / process.loadStep())) {
      path.change(end, process.loads().leave(path.last(), random));
      change = Double.NaN;
    }
  }

  @Override
  public double crossingAge(RandomStream random) {
    return crossing;
  }

  @Override
  public void setLevel(double level) {
    wear.setLevel(level);
  }

  /** The chain has no memory, and the copy must not share the date of the next change. */
  @Override
  public Trajectory copy() {
    AcceleratedTrajectory copy = new AcceleratedTrajectory(process);
    copy.wear = wear.copy();
    copy.place(age, path.last(), phase);
    return copy;
  }
}
