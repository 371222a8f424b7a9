package org.wearbench.core.subject;

import org.wearbench.core.Problem;
import org.wearbench.core.process.Trajectory;
import org.wearbench.numerics.RandomStream;

/**
 * One possible true state of a working unit, drawn from a {@link Belief}.
 *
 * @param path standing at the unit's age, with its true level and whatever its process hides
 * @param threshold the level at which this unit fails, on the model's scale
 * @since 1.1
 */
public record WearState(Trajectory path, double threshold) {
  /**
   * A draw from the belief about a unit that wears.
   *
   * @throws Problem if the belief cannot be drawn from
   */
  public static WearState of(Belief known, RandomStream random) {
    return known
        .draw(random)
        .orElseThrow(
            () ->
                new Problem(
                    "The level of this unit is not known, so its wear cannot be simulated on. Give its readings."));
  }

  /** The state of a unit whose process is at a known age and level. */
  public static WearState at(Wear wear, double age, double level, RandomStream random) {
    Trajectory path = wear.process().newTrajectory();
    path.restart(Math.max(age, wear.startAge()), level, random);
    return new WearState(path, wear.threshold());
  }
}
