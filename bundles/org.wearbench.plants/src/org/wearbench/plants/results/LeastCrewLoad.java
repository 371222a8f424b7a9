package org.wearbench.plants.results;

import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.PeriodicLimits;
import org.wearbench.core.policy.ScheduledReplacement;
import org.wearbench.core.subject.Repaired;
import org.wearbench.plants.layout.PlantOutput;
import org.wearbench.plants.plan.PlantPlan;
import org.wearbench.plants.plan.PreparedTask;
import org.wearbench.plants.plan.TaskPlan;
import org.wearbench.support.policy.PeriodicTests;

/**
 * How many members of each crew would be at work if no job waited, as far as that is known without
 * simulation. Each unit's share is its work in a cycle over the length of the cycle. It is exact
 * for running to failure and for age replacement of evident failures, and otherwise a lower bound.
 */
final class LeastCrewLoad {
  private LeastCrewLoad() {}

  /** The load on each crew, whatever the settings that are still open. */
  static double[] of(PlantPlan plan) {
    double[] loads = new double[plan.crews().size()];
    if (plan.agesOnlyWhileRunning()) {
      return loads;
    }
    double[] shares = plan.tasks().stream().mapToDouble(task -> share(task, plan)).toArray();
    PlantOutput output = PlantOutput.of(plan.plant().layout(), plan.demand());
    for (int unit = 0; unit < plan.plant().layout().units().size(); unit++) {
      int crew = plan.taskOf(unit).task().crew();
      if (crew >= 0) {
        loads[crew] += output.pace(unit) * shares[plan.plant().taskOf(unit)];
      }
    }
    return loads;
  }

  private static double share(TaskPlan task, PlantPlan plan) {
    PreparedTask prepared = task.task();
    if (prepared.crew() < 0
        || !task.takesTime()
        || plan.criterion().horizon() < task.cycle()
        || prepared.subject().as(Repaired.class).isPresent()) {
      return 0;
    }
    boolean open =
        prepared.alone().policy().variables().stream()
            .anyMatch(variable -> prepared.alone().settings().unknown(variable.name()).isPresent());
    boolean early =
        prepared.heeds(PreparedTask.OPPORTUNITY_AGE)
            || prepared.heeds(PreparedTask.OPPORTUNITY_LIMIT);
    LifeLaw life = prepared.subject().life();
    double mean =
        prepared.life().get().finiteMean()
            ? prepared.life().get().typical()
            : Double.POSITIVE_INFINITY;
    double preventive = task.preventiveTime().mean();
    double corrective = task.correctiveTime().mean();
    double shortest = Math.min(preventive, corrective);
    double visit = task.firstVisit();
    // Another rule might prolong a life, as imperfect maintenance does.
    boolean onlyReplaces =
        task.rule().as(ScheduledReplacement.class).isPresent()
            || task.rule().as(PeriodicLimits.class).isPresent();
    double oncePerLife = task.evident() && onlyReplaces ? busy(shortest, mean) : 0;
    if (open || early) {
      return oncePerLife;
    }
    if (Double.isInfinite(visit)) {
      return task.evident() && onlyReplaces ? busy(corrective, mean) : 0;
    }
    if (task.rule().as(ScheduledReplacement.class).isPresent()) {
      return task.evident() && Double.isFinite(task.calendar())
          ? Math.max(busy(preventive, visit), oncePerLife)
          : busy(
              life.reliability(visit) * preventive + life.failure(visit) * corrective,
              task.evident() ? life.meanUpTo(visit).value() : visit);
    }
    if (task.rule().as(PeriodicTests.class).isPresent()) {
      return Math.max(
          busy(task.inspectionTime().mean(), visit) * life.reliability(visit),
          busy(corrective, mean + visit));
    }
    return oncePerLife;
  }

  private static double busy(double work, double rest) {
    return work > 0 ? work / (work + rest) : 0;
  }
}
