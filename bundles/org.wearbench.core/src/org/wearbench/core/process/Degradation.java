package org.wearbench.core.process;

import org.wearbench.core.data.Covariates;
import org.wearbench.core.data.Direction;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.core.subject.WearSubject;
import org.wearbench.numerics.RandomStream;

/**
 * A level that moves towards a threshold. Failure is the first passage.
 *
 * @since 1.0
 */
public interface Degradation extends ProcessModel {
  /** A trajectory, to be started by {@link Trajectory#restart}. */
  Trajectory newTrajectory();

  /**
   * The law of the further time that a unit of this age and level takes to reach a higher, finite
   * threshold.
   */
  LifeLaw passage(double age, double level, double threshold);

  /** The step of a process that moves in discrete time; 0 for continuous time. */
  default double timeStep() {
    return 0;
  }

  /**
   * The process as it is for one unit, given its readings. The same, unless it hides a state that
   * they reveal. Two exact readings at one time are the levels before and after a maintenance.
   */
  default Degradation given(Readings history) {
    return this;
  }

  /**
   * The process for units that are new at this age and level. The same, unless the way that a unit
   * has come since then tells of a hidden state, such as its own speed.
   */
  default Degradation startingAt(double age, double level) {
    return this;
  }

  /**
   * The process for an indicator that moves this way. Models see a falling one negated, which
   * matters only to a process with a parameter that is a level, or with levels that must be
   * positive.
   */
  default Degradation facing(Direction direction) {
    return this;
  }

  /**
   * The process of units that run under these conditions, in place of the conditions of use.
   *
   * @since 1.1
   */
  default Degradation under(Covariates conditions) {
    return this;
  }

  /** Draws what the gauge shows of a true level. */
  default double reading(double level, RandomStream random) {
    return level;
  }

  @Override
  default Subject mount(Mounting mounting) {
    Wear wear = Wear.of(this, mounting);
    return new WearSubject(
        new Wear(
            facing(wear.direction()).startingAt(wear.startAge(), wear.start()),
            wear.startAge(),
            wear.start(),
            wear.threshold(),
            wear.direction()),
        mounting.detection());
  }
}
