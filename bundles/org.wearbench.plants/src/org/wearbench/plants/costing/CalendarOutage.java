package org.wearbench.plants.costing;

import java.util.Optional;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.ScheduledReplacement;
import org.wearbench.plants.plan.PreparedTask;
import org.wearbench.plants.plan.TaskPlan;
import org.wearbench.support.policy.PeriodicTests;

/**
 * The long-run chance that a unit has failed unseen, at each time after a visit of its calendar.
 * With tests every T it is U(s) = Σ [R(kT) − R(kT + s)] / Σ R(kT), summed from k = 0 (Barlow,
 * Hunter and Proschan 1963); with replacement every T it is F(s).
 *
 * @param tests whether a visit leaves a working unit in place
 * @param commonRate the rate of the common cause, which the life leaves out
 */
record CalendarOutage(
    LifeLaw life, double period, boolean tests, boolean memoryless, double commonRate) {
  /** The outage of a task whose jobs take no time and whose visits are blind to wear. */
  static Optional<CalendarOutage> of(TaskPlan task) {
    boolean tests = task.rule().as(PeriodicTests.class).isPresent();
    PreparedTask.LifeScale scale = task.task().life().get();
    if (task.evident()
        || task.takesTime()
        || !tests && task.rule().as(ScheduledReplacement.class).isEmpty()
        || Double.isInfinite(task.firstVisit())) {
      return Optional.empty();
    }
    return Optional.of(
        new CalendarOutage(
            task.subject().life(),
            task.firstVisit(),
            tests,
            scale.memoryless(),
            task.task().beta() / scale.typical()));
  }

  /**
   * The chance at a time after the last visit. Beyond so many terms, the sums are integrals by the
   * midpoint rule.
   */
  double at(double phase, int terms) {
    if (!tests || memoryless) {
      return life.failure(phase);
    }
    double failed = 0;
    double visits = 0;
    int term = 0;
    for (double working = 1;
        term < terms && working > Math.ulp(visits);
        working = life.reliability(++term * period)) {
      visits += working;
      failed +=
          working > 0.5
              ? life.failure(term * period + phase) - (term == 0 ? 0 : life.failure(term * period))
              : working - life.reliability(term * period + phase);
    }
    if (term == terms) {
      double from = (term - 0.5) * period;
      failed += phase / period * life.reliability(from + phase / 2);
      visits += (life.mean().value() - life.meanUpTo(from).value()) / period;
    }
    return failed / visits;
  }

  /** The chance that the common cause has struck since the last visit. */
  double commonAt(double phase) {
    return -Math.expm1(-commonRate * phase);
  }
}
