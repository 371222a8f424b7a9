package org.wearbench.core.process;

import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.core.subject.WearSubject;

/** A level that moves towards a threshold. Failure is the first passage. */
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
   * they reveal.
   */
  default Degradation given(Readings history) {
    return this;
  }

  @Override
  default Subject mount(Mounting mounting) {
    return new WearSubject(Wear.of(this, mounting), mounting.detection());
  }
}
