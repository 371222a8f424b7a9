package org.wearbench.plants.simulation;

import java.util.Arrays;

/** What a plant did over some time. Costs are at present value. */
public final class PlantSums {
  /** All tasks together. */
  public final TaskSums jobs = new TaskSums();

  /** Each task; empty in sums that keep no detail. */
  public final TaskSums[] tasks;

  /** The integral of the spares on each shelf, at present value; empty likewise. */
  public final double[] shelves;

  public double time;

  /** The present value of a cost rate of 1 over that time. */
  public double worth;

  /** The time in which the system was down. */
  public double down;

  /** The integral of the output that was lost. */
  public double lost;

  public double stops;
  public double setUpCost;
  public double lostCost;
  public double wages;
  public double holdingCost;

  /** The time that replacements took, less the means of their laws. Its mean is 0. */
  public double excessWork;

  /** The new units that will not last to their planned date, less their chances. Likewise. */
  public double excessFailures;

  /** Sums of 0, with detail for so many tasks and stocks. */
  public PlantSums(int taskCount, int stockCount) {
    tasks = new TaskSums[taskCount];
    Arrays.setAll(tasks, task -> new TaskSums());
    shelves = new double[stockCount];
  }

  /** All its costs. */
  public double cost() {
    return jobs.cost() + setUpCost + lostCost + wages + holdingCost;
  }

  /** Adds other sums to these, with as much detail as these keep. */
  public void add(PlantSums other) {
    add(other, 1);
  }

  /** Adds a multiple of them. */
  public void add(PlantSums other, double weight) {
    jobs.add(other.jobs, weight);
    for (int i = 0; i < tasks.length; i++) {
      tasks[i].add(other.tasks[i], weight);
    }
    for (int i = 0; i < shelves.length; i++) {
      shelves[i] += weight * other.shelves[i];
    }
    time += weight * other.time;
    worth += weight * other.worth;
    down += weight * other.down;
    lost += weight * other.lost;
    excessWork += weight * other.excessWork;
    excessFailures += weight * other.excessFailures;
    stops += weight * other.stops;
    setUpCost += weight * other.setUpCost;
    lostCost += weight * other.lostCost;
    wages += weight * other.wages;
    holdingCost += weight * other.holdingCost;
  }
}
