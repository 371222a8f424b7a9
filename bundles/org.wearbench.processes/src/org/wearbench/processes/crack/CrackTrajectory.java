package org.wearbench.processes.crack;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.core.process.Trajectory;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.numerics.RandomStream;
import org.wearbench.numerics.internal.FastExp;
import org.wearbench.support.filter.LoadPath;
import org.wearbench.support.law.ControlVariates;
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

  /** Kept only once a simulator has asked for them. */
  private @Nullable CrackControls controls;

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
  public <T> Optional<T> offered(Class<T> capability) {
    if (capability != ControlVariates.class) {
      return Optional.empty();
    }
    CrackControls kept = controls;
    controls = kept != null ? kept : new CrackControls(crack);
    return Optional.ofNullable(controls).map(capability::cast);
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
      take(growSteadily(stretch(last, random), last, threshold, random));
      if (length >= threshold) {
        crossing = steps;
        age = steps * crack.timeStep();
        return true;
      }
    }
    age = Math.max(age, to);
    return false;
  }

  /** Grows under the present load, on the way to a last step, and returns the steps it took. */
  private long growSteadily(long most, long last, double threshold, RandomStream random) {
    double noise = crack.growth(path.last()).noise();
    MedianGrowth medians = crack.medianGrowth(path.last());
    CrackControls kept = controls;
    GapShares expected = kept == null ? null : crack.gapShares();
    double jumps = 0;
    double waits = 0;
    double shares = 0;
    double now = length;
    long taken = 0;
    do {
      double factor = FastExp.of(noise * random.normal());
      double median = medians.at(now);
      if (expected != null) {
        int cell = GapShares.cell(median / (threshold - now));
        double share = factor * GapShares.median(cell);
        waits += jumps;
        if (share > 1) {
          share = 1;
          jumps++;
        }
        jumps -= expected.crossing(cell);
        shares += share - expected.mean(cell);
      }
      now += factor * median;
      taken++;
    } while (taken < most && now < threshold);
    if (kept != null) {
      kept.grew(jumps, waits + jumps * (last - steps - taken), shares);
    }
    // A crack that runs away stays finite.
    length = Math.min(now, Double.MAX_VALUE);
    return taken;
  }

  private void take(long taken) {
    stay -= taken;
    steps += taken;
    CrackControls kept = controls;
    if (kept != null) {
      kept.stayed(path.last(), taken);
    }
  }

  @Override
  public void idle(double to, RandomStream random) {
    long last = WholeSteps.in(to, crack.timeStep());
    while (steps < last) {
      take(stretch(last, random));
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
      int next = loads.leave(path.last(), random);
      CrackControls kept = controls;
      if (kept != null) {
        kept.changed(path.last(), next);
      }
      path.change(steps * crack.timeStep(), next);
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
