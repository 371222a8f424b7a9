package org.wearbench.support.load;

import org.wearbench.core.process.Trajectory;
import org.wearbench.core.subject.WearState;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.filter.LoadPath;

/** One unit's simulated level and load. */
public interface LoadedTrajectory extends Trajectory, LoadPath.Observed {
  /** Starts a unit that was put in place, at age 0, under a load. */
  void restart(double startAge, double level, int load, RandomStream random);

  /** Starts a unit in place of this one, under a load that runs on. */
  default void succeed(double level, RandomStream random) {
    restart(0, level, loads().last(), random);
  }

  /** Puts a unit in place at its present age, level and load. */
  void resume(double age, double level, int load);

  /** Takes over a unit that was drawn from a belief, with all that its path hides. */
  default void resume(Trajectory drawn, int load, double age) {
    resume(age, drawn.level(), load);
  }

  /**
   * Wears to an age, or only until it reaches a threshold.
   *
   * @return whether it reached it
   */
  boolean grow(double age, double threshold, RandomStream random);

  /** Lets the load run on to an age while the level stands still. */
  void idle(double age, RandomStream random);

  /** Puts a drawn state under a known load, if its process has one. */
  static WearState under(int load, WearState state) {
    if (state.path() instanceof LoadedTrajectory path) {
      path.resume(path, load, path.age());
    }
    return state;
  }
}
