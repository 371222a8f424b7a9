package org.wearbench.processes.crack;

import org.wearbench.core.process.Trajectory;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.numerics.RandomStream;
import org.wearbench.numerics.internal.FastExp;
import org.wearbench.support.filter.LoadPath;
import org.wearbench.support.load.LoadChain;
import org.wearbench.support.load.LoadedTrajectory;

/**
 * A crack and its load. It draws its numbers in the order of the steps, so its path does not depend
 * on when it is looked at.
 */
final class CrackTrajectory implements LoadedTrajectory {
  private static final long UNDRAWN = -1;
  private final ParisErdoganProcess crack;
  private final LoadPath path = new LoadPath();
  private double age;
  private double length;
  private long steps;
  private long crossing;

  /** The number of further steps under the present load. */
  private long stay;

  CrackTrajectory(ParisErdoganProcess crack) {
    this.crack = crack;
  }

  @Override
  public void restart(double startAge, double level, RandomStream random) {
    restart(startAge, level, LoadChain.draw(crack.opening(), random), random);
  }

  @Override
  public void restart(double startAge, double level, int load, RandomStream random) {
    path.restart(load);
    stay = UNDRAWN;
    steps = 0;
    length = level;
    idle(startAge, random);
  }

  @Override
  public void resume(double now, double level, int load) {
    path.restart(load);
    stay = UNDRAWN;
    steps = WholeSteps.in(now, crack.timeStep());
    length = level;
    age = now;
  }

  @Override
  public double age() {
    return age;
  }

  @Override
  public double level() {
    return length;
  }

  @Override
  public LoadPath loads() {
    return path;
  }

  @Override
  public boolean advance(double to, double threshold, RandomStream random) {
    boolean crossed = grow(to, threshold, random);
    if (crossed) {
      grow(to, Double.POSITIVE_INFINITY, random);
    }
    return crossed;
  }

  @Override
  public boolean advanceUntil(double to, double limit, RandomStream random) {
    return grow(to, limit, random);
  }

  @Override
  public boolean grow(double to, double threshold, RandomStream random) {
    long last = WholeSteps.in(to, crack.timeStep());
    while (steps < last) {
      long end = steps + stretch(last, random);
      CrackGrowthStep growth = crack.growth(path.last());
      long done = steps;
      double now = length;
      MedianGrowth median = crack.medianGrowth(path.last());
      do {
        now += median.times(FastExp.of(growth.noise() * random.normal()), now);
        done++;
      } while (done < end && now < threshold);
      stay -= done - steps;
      steps = done;
      // A crack that runs away stays finite.
      length = Math.min(now, Double.MAX_VALUE);
      if (length >= threshold) {
        crossing = done;
        age = done * crack.timeStep();
        return true;
      }
    }
    age = Math.max(age, to);
    return false;
  }

  @Override
  public void idle(double to, RandomStream random) {
    long last = WholeSteps.in(to, crack.timeStep());
    while (steps < last) {
      long taken = stretch(last, random);
      stay -= taken;
      steps += taken;
    }
    age = to;
  }

  /**
   * Settles the load of the next step, and returns for how many steps it holds, up to a last one.
   */
  private long stretch(long last, RandomStream random) {
    LoadChain loads = crack.loads();
    if (stay == UNDRAWN) {
      stay = loads.stay(path.last(), random);
    }
    if (stay == 0) {
      path.change(steps * crack.timeStep(), loads.leave(path.last(), random));
      stay = Math.min(loads.stay(path.last(), random), Long.MAX_VALUE - 1) + 1;
    }
    return Math.min(stay, last - steps);
  }

  @Override
  public double crossingAge(RandomStream random) {
    return crossing * crack.timeStep();
  }

  @Override
  public void setLevel(double level) {
    length = level;
  }

  @Override
  public Trajectory copy() {
    CrackTrajectory copy = new CrackTrajectory(crack);
    copy.path.restart(path.last());
    copy.age = age;
    copy.length = length;
    copy.steps = steps;
    // The chain has no memory, and the copy must not share the date of the next change.
    copy.stay = UNDRAWN;
    return copy;
  }
}
