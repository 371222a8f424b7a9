package org.wearbench.plants.simulation;

import java.util.List;
import org.wearbench.plants.layout.PlantOutput;
import org.wearbench.plants.plan.JobTime;
import org.wearbench.plants.plan.PlantPlan;

/** Keeps the costs and the output of one history. */
final class Accounts {
  private final PlantPlan plan;
  private final PlantClock clock;
  private final HistoryObserver observer;
  private final double wages;
  private final TimeIntegral down = new TimeIntegral();
  private final TimeIntegral lost = new TimeIntegral();
  private final TimeIntegral lostWorth = new TimeIntegral();
  private double[] outageByCount = new double[0];
  private int unitsDown;
  private double excessWork;
  private double excessFailures;
  private double stops;
  private double stopsWorth;
  private double since;
  private double worthThen;

  Accounts(PlantPlan plan, PlantClock clock, HistoryObserver observer) {
    this.plan = plan;
    this.clock = clock;
    this.observer = observer;
    wages = plan.crews().stream().mapToDouble(crew -> crew.size() * crew.wage()).sum();
  }

  /**
   * From now on, enters the mean outage for the count of units that are down, as far as a table has
   * it.
   */
  void averageOver(double[] table) {
    outageByCount = table;
  }

  void noteUnit(boolean up) {
    unitsDown += up ? -1 : 1;
  }

  void noteOutput(PlantOutput output) {
    boolean averaged = unitsDown < outageByCount.length;
    double loss = averaged ? outageByCount[unitsDown] : output.loss();
    if (loss != lost.level()) {
      down.set(averaged ? loss : output.works() ? 0 : 1, clock.now);
      lost.set(loss, clock.now);
      lostWorth.set(loss, clock.worth);
    }
  }

  /** Notes the duration that was drawn for a replacement. */
  void noteWork(JobTime time, double duration) {
    excessWork += time.exactMean() ? duration - time.mean() : 0;
  }

  /** Notes whether a unit that has just been put in and run ahead will last to its visit. */
  void noteLife(SimulatedUnit unit) {
    if (unit.task.failureChance > 0 && unit.awaitsFirstVisit()) {
      excessFailures += (unit.failing() ? 1 : 0) - unit.task.failureChance;
    }
  }

  void payStop() {
    stops++;
    stopsWorth += clock.weight;
  }

  void payInspection(SimulatedUnit unit) {
    unit.task.sums.inspections++;
    unit.task.sums.inspectionCost += pay(unit, unit.task.prices.inspection());
  }

  void payRepairs(SimulatedUnit unit) {
    unit.task.sums.repairs += unit.orders.repairs();
    unit.task.sums.repairCost += pay(unit, unit.orders.repairs() * unit.task.prices.repair());
  }

  void payReplacement(SimulatedUnit unit) {
    TaskSums sums = unit.task.sums;
    if (unit.failed) {
      sums.correctives++;
      sums.correctiveCost +=
          pay(
              unit,
              unit.orders.replacing() ? unit.task.prices.corrective() : unit.task.overtakenPrice);
    } else {
      sums.preventives++;
      sums.preventiveCost += pay(unit, unit.task.prices.preventive());
    }
  }

  private double pay(SimulatedUnit unit, double price) {
    observer.pay(unit.index, price);
    return price * clock.weight;
  }

  /** The sums since they were last taken. */
  PlantSums take(List<SimulatedTask> tasks, List<SimulatedStock> stocks) {
    PlantSums sums = new PlantSums(tasks.size(), stocks.size());
    for (int i = 0; i < tasks.size(); i++) {
      SimulatedTask task = tasks.get(i);
      task.sums.downtimeCost = task.prices.downtime() * task.down.take(clock.worth);
      sums.jobs.add(task.sums);
      TaskSums blank = sums.tasks[i];
      sums.tasks[i] = task.sums;
      task.sums = blank;
    }
    for (int i = 0; i < stocks.size(); i++) {
      sums.shelves[i] = stocks.get(i).takeShelf();
      sums.holdingCost += plan.stocks().get(i).holding() * sums.shelves[i];
    }
    sums.time = clock.now - since;
    sums.worth = clock.worth - worthThen;
    sums.down = down.take(clock.now);
    sums.lost = lost.take(clock.now);
    sums.lostCost = plan.plant().site().downtime() * lostWorth.take(clock.worth);
    sums.wages = wages * sums.worth;
    sums.stops = stops;
    sums.setUpCost = plan.plant().setUp() * stopsWorth;
    sums.excessWork = excessWork;
    sums.excessFailures = excessFailures;
    excessWork = 0;
    excessFailures = 0;
    stops = 0;
    stopsWorth = 0;
    since = clock.now;
    worthThen = clock.worth;
    return sums;
  }
}
