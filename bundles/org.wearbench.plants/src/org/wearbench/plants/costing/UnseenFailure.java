package org.wearbench.plants.costing;

import java.util.function.ToDoubleBiFunction;
import org.wearbench.core.policy.Costs;
import org.wearbench.plants.plan.JobTime;
import org.wearbench.plants.plan.Plant;
import org.wearbench.plants.plan.PlantPlan;
import org.wearbench.plants.plan.TaskPlan;
import org.wearbench.plants.simulation.PlantSums;
import org.wearbench.plants.simulation.TaskSums;

/**
 * The worst failure that a simulation may well have missed. Errors allow for one, so that a rare
 * and dear failure, or a very long job, is not taken for impossible.
 *
 * @param outage roughly how long it keeps the plant down
 */
record UnseenFailure(double cost, double outage) {
  static final UnseenFailure NONE = new UnseenFailure(0, 0);

  /** That of a plan of which so much has been seen. */
  static UnseenFailure after(PlantSums seen, PlantPlan plan) {
    Plant plant = plan.plant();
    double dearest = 0;
    double longest = 0;
    for (int i = 0; i < seen.tasks.length; i++) {
      TaskPlan task = plan.tasks().get(i);
      TaskSums jobs = seen.tasks[i];
      Costs prices = task.task().prices();
      double usual = outage(task, jobs, plan, (time, draws) -> time.mean());
      double longer =
          outage(task, jobs, plan, (time, draws) -> Math.max(time.mean(), time.overrun(draws)));
      // An outage of the usual length may stop the plant; a longer one does so for the seen share.
      double work =
          jobs.preventives * task.preventiveTime().mean()
              + jobs.correctives * task.correctiveTime().mean()
              + jobs.spareWait;
      double stopped = Math.max(usual, longer * (work > seen.lost ? seen.lost / work : 1));
      // A unit that is down runs up no other costs, which counts where downtime is cheap.
      double spared = seen.worth > 0 ? jobs.cost() / seen.worth / task.task().units() : 0;
      dearest =
          Math.max(
              dearest,
              Math.max(prices.corrective(), prices.repair())
                  + plant.setUp()
                  + Math.max(
                      plant.site().downtime() * stopped + prices.downtime() * longer,
                      spared * (longer - usual)));
      longest = Math.max(longest, stopped);
    }
    return new UnseenFailure(dearest, longest);
  }

  /** The time down for one failure, given the duration of a job of which so many were seen. */
  private static double outage(
      TaskPlan task, TaskSums jobs, PlantPlan plan, ToDoubleBiFunction<JobTime, Double> duration) {
    double unnoticed =
        task.evident() ? 0 : Math.min(task.firstVisit() / 2, task.task().life().get().typical());
    double work =
        Math.max(
            Math.max(
                duration.applyAsDouble(task.preventiveTime(), jobs.preventives),
                duration.applyAsDouble(task.correctiveTime(), jobs.correctives)),
            Math.max(
                duration.applyAsDouble(task.inspectionTime(), jobs.inspections),
                duration.applyAsDouble(task.repairTime(), jobs.repairs)));
    int stock = task.task().stock();
    double delivery =
        stock < 0 ? 0 : duration.applyAsDouble(plan.stocks().get(stock).leadTime(), jobs.spares);
    return Math.min(RunLengths.end(plan.criterion()), unnoticed + work + delivery);
  }
}
