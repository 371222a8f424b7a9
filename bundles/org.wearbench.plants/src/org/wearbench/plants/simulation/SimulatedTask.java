package org.wearbench.plants.simulation;

import org.wearbench.core.policy.Costs;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Repaired;
import org.wearbench.plants.plan.TaskPlan;

/** What the units of a task share in one history. */
final class SimulatedTask {
  final TaskPlan plan;
  final Costs prices;
  final Detection detection;
  final double timeStep;
  final double timeScale;
  final double calendar;
  final double cycle;
  final double opportunityAge;
  final double opportunityLimit;

  /**
   * The price of a planned replacement that a failure has overtaken. A unit that is always repaired
   * may have no corrective price, and then pays for both.
   */
  final double overtakenPrice;

  /** See {@link TaskPlan#failureChance}. */
  final double failureChance;

  /** Its place among the priorities, from the highest. */
  final int rank;

  final SimulatedCrew crew;
  final SimulatedStock stock;

  /** The number of its units that are down. */
  final TimeIntegral down = new TimeIntegral();

  TaskSums sums = new TaskSums();

  SimulatedTask(TaskPlan plan, int rank, SimulatedCrew crew, SimulatedStock stock) {
    this.plan = plan;
    this.rank = rank;
    this.crew = crew;
    this.stock = stock;
    prices = plan.task().prices();
    detection = plan.subject().detection();
    timeStep = plan.subject().timeStep();
    timeScale = plan.task().life().get().typical();
    calendar = plan.calendar();
    cycle = plan.cycle();
    opportunityAge = plan.opportunityAge();
    opportunityLimit = plan.opportunityLimit();
    failureChance = plan.failureChance();
    overtakenPrice =
        plan.subject().as(Repaired.class).isPresent() && prices.corrective() == 0
            ? prices.repair() + prices.preventive()
            : prices.corrective();
  }

  /** The greatest age up to one given at which the process has a state. */
  double wholeSteps(double age) {
    return timeStep > 0 ? WholeSteps.in(age, timeStep) * timeStep : age;
  }
}
