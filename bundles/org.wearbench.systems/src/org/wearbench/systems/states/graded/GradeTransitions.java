package org.wearbench.systems.states.graded;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.states.StateMove;
import org.wearbench.support.states.StateTransitions;
import org.wearbench.systems.states.StateDynamics;

/**
 * A graded chain under one course of conditions. A unit works through the step in which it fails.
 */
record GradeTransitions(GradedChain chain, CovariateScenario scenario, double step, double[] scores)
    implements StateTransitions, StateDynamics {
  static GradeTransitions of(GradedChain chain, CovariateScenario scenario) {
    return new GradeTransitions(
        chain,
        scenario,
        chain.values().number("step"),
        IntStream.rangeClosed(0, chain.stages()).asDoubleStream().toArray());
  }

  @Override
  public double[] stateLevels() {
    return Arrays.copyOf(scores, chain.stages());
  }

  @Override
  public double steadyAge() {
    return scenario.end() * step;
  }

  @Override
  public StateMove move(double age, double duration) {
    long month = WholeSteps.in(age, step);
    long last = month + Math.round(duration / step);
    StateMove move = StateMove.none(chain.stages());
    for (; month < Math.min(last, scenario.end()); month++) {
      move = move.then(month((int) month));
    }
    return move.then(month(scenario.end()).times(last - month));
  }

  private StateMove month(int month) {
    int size = chain.stages();
    double[] conditions = scenario.at(month);
    StateMove move =
        new StateMove(
            step, new double[size][], new double[size], new double[size], new double[size]);
    for (int grade = 0; grade < size; grade++) {
      double[] chances = new double[size + 1];
      chances[grade] = 1;
      chain.step(chances, grade, grade + 1, conditions);
      move.working()[grade] = Arrays.copyOf(chances, size);
      move.failure()[grade] = chances[size];
      move.uptime()[grade] = step;
    }
    return move;
  }

  /** The stay ends in the month in which its cumulative hazard passes an exponential draw. */
  @Override
  public double leaves(int grade, double entered, double age, RandomStream random) {
    if (grade == chain.stages()) {
      return Double.POSITIVE_INFINITY;
    }
    double left = random.exponential();
    long month = WholeSteps.in(age, step);
    for (; month < scenario.end(); month++) {
      left -= Math.log1p(chain.odds(grade, scenario.at((int) month)));
      if (left <= 0) {
        return (month + 1) * step;
      }
    }
    double hazard = Math.log1p(chain.odds(grade, scenario.at(scenario.end())));
    return (month + Math.floor(left / hazard) + 1) * step;
  }

  @Override
  public int next(int grade, RandomStream random) {
    return grade + 1;
  }
}
