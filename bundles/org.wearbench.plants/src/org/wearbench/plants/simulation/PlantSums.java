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
    jobs.add(other.jobs);
    for (int i = 0; i < tasks.length; i++) {
      tasks[i].add(other.tasks[i]);
    }
    for (int i = 0; i < shelves.length; i++) {
      shelves[i] += other.shelves[i];
    }
    time += other.time;
    worth += other.worth;
    down += other.down;
    lost += other.lost;
    stops += other.stops;
    setUpCost += other.setUpCost;
    lostCost += other.lostCost;
    wages += other.wages;
    holdingCost += other.holdingCost;
  }
}
