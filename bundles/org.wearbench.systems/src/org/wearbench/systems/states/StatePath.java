package org.wearbench.systems.states;

import org.wearbench.core.Problem;
import org.wearbench.core.process.Trajectory;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.numerics.RandomStream;

/** One unit's path through states. It stops in the first state that reaches the threshold. */
public final class StatePath implements Trajectory {
  private final StateDynamics dynamics;
  private int state;
  private double entered;
  private double leaves;
  private double age;

  StatePath(StateDynamics dynamics) {
    this.dynamics = dynamics;
  }

  /** The path of a unit that entered a state at one age, and still holds it at another. */
  public static StatePath in(
      StateDynamics dynamics, int state, double entered, double age, RandomStream random) {
    StatePath path = new StatePath(dynamics);
    path.hold(state, entered, age, random);
    return path;
  }

  private void hold(int held, double since, double now, RandomStream random) {
    state = held;
    entered = since;
    age = now;
    leaves = dynamics.leaves(held, since, now, random);
  }

  /** The same unit, with another future. */
  StatePath redrawn(RandomStream random) {
    return in(dynamics, state, entered, age, random);
  }

  /** Starts in the first state that shows the level. */
  @Override
  public void restart(double startAge, double level, RandomStream random) {
    int first = 0;
    while (dynamics.scores()[first] != level) {
      first++;
    }
    hold(first, startAge, startAge, random);
  }

  @Override
  public double age() {
    return age;
  }

  @Override
  public double level() {
    return dynamics.scores()[state];
  }

  @Override
  public boolean advance(double to, double threshold, RandomStream random) {
    boolean reached = advanceUntil(to, threshold, random);
    age = to;
    return reached;
  }

  @Override
  public boolean advanceUntil(double to, double limit, RandomStream random) {
    double step = dynamics.step();
    double last = step > 0 ? WholeSteps.in(to, step) * step : to;
    while (leaves <= last) {
      hold(dynamics.next(state, random), leaves, leaves, random);
      if (level() >= limit) {
        return true;
      }
    }
    age = to;
    return false;
  }

  @Override
  public double crossingAge(RandomStream random) {
    return entered;
  }

  @Override
  public void setLevel(double level) {
    throw new Problem(
        "A state is not wear that can be reduced. Choose a policy that replaces the unit.");
  }

  @Override
  public Trajectory copy() {
    StatePath copy = new StatePath(dynamics);
    copy.state = state;
    copy.entered = entered;
    copy.leaves = leaves;
    copy.age = age;
    return copy;
  }
}
