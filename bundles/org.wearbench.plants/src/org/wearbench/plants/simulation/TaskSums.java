package org.wearbench.plants.simulation;

/** What the units of a task did over some time. Costs are at present value. */
public final class TaskSums {
  public double inspections;
  public double preventives;
  public double correctives;
  public double repairs;
  public double failures;
  public double inspectionCost;
  public double preventiveCost;
  public double correctiveCost;
  public double repairCost;

  /** At the task's own price of downtime. */
  public double downtimeCost;

  /** The jobs that took a member of the crew, the time that they took, and their waits for one. */
  public double crewJobs;

  public double work;
  public double crewWait;

  /** The spares asked for, how many of them were not on the shelf, and the waits for those. */
  public double spares;

  public double stockOuts;
  public double spareWait;

  /** All its costs. */
  public double cost() {
    return inspectionCost + preventiveCost + correctiveCost + repairCost + downtimeCost;
  }

  /** Its replacements of either sort. */
  public double replacements() {
    return preventives + correctives;
  }

  /** Adds other sums to these. */
  public void add(TaskSums other) {
    add(other, 1);
  }

  /** Adds a multiple of them. */
  public void add(TaskSums other, double weight) {
    inspections += weight * other.inspections;
    preventives += weight * other.preventives;
    correctives += weight * other.correctives;
    repairs += weight * other.repairs;
    failures += weight * other.failures;
    inspectionCost += weight * other.inspectionCost;
    preventiveCost += weight * other.preventiveCost;
    correctiveCost += weight * other.correctiveCost;
    repairCost += weight * other.repairCost;
    downtimeCost += weight * other.downtimeCost;
    crewJobs += weight * other.crewJobs;
    work += weight * other.work;
    crewWait += weight * other.crewWait;
    spares += weight * other.spares;
    stockOuts += weight * other.stockOuts;
    spareWait += weight * other.spareWait;
  }
}
