package org.wearbench.plants.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.plants.plan.JobTime;
import org.wearbench.plants.plan.PlantPlan;

/** Takes the jobs that are raised through their stocks and their crews, until they can begin. */
final class Workshop {
  private static final int LEAD_TIME = -2;

  final List<SimulatedTask> tasks;
  final List<SimulatedStock> stocks;

  /** The jobs that have been raised and have not ended. */
  int openJobs;

  private final PlantClock clock;
  private final EventHeap calendar;
  private final HistoryObserver observer;
  private final SimulatedStock[] stocksToServe;
  private final JobQueue[] crewsToServe;
  private int stocksListed;
  private int crewsListed;

  /**
   * A workshop that enters each awaited delivery in a calendar, as the complement of its stock's
   * index.
   */
  Workshop(PlantPlan plan, PlantClock clock, EventHeap calendar, HistoryObserver observer) {
    this.clock = clock;
    this.calendar = calendar;
    this.observer = observer;
    double[] order =
        plan.tasks().stream()
            .mapToDouble(task -> 0 - task.priority())
            .sorted()
            .distinct()
            .toArray();
    boolean foresees =
        plan.tasks().stream()
            .anyMatch(task -> task.inspectionTime().lasts() || task.repairTime().lasts());
    List<SimulatedCrew> crews =
        plan.crews().stream()
            .map(crew -> new SimulatedCrew(crew.size(), order.length, foresees))
            .toList();
    stocks =
        IntStream.range(0, plan.stocks().size())
            .mapToObj(
                i ->
                    new SimulatedStock(
                        i,
                        new JobQueue(plan.stocks().get(i).level(), order.length),
                        plan.stocks().get(i).leadTime(),
                        clock))
            .toList();

    SimulatedCrew anyone = new SimulatedCrew(JobQueue.UNLIMITED, order.length, false);
    SimulatedStock plenty =
        new SimulatedStock(
            -1, new JobQueue(JobQueue.UNLIMITED, order.length), new JobTime(0, null, true), clock);
    tasks =
        plan.tasks().stream()
            .map(
                task ->
                    new SimulatedTask(
                        task,
                        Arrays.binarySearch(order, 0 - task.priority()),
                        task.task().crew() < 0 ? anyone : crews.get(task.task().crew()),
                        task.task().stock() < 0 ? plenty : stocks.get(task.task().stock())))
            .toList();
    stocksToServe = new SimulatedStock[stocks.size() + 1];
    crewsToServe = new JobQueue[crews.size() + 1];
  }

  /** Draws a duration from a unit's numbers for a purpose. */
  static double draw(JobTime time, SimulatedUnit unit, int purpose) {
    LifeLaw law = time.law();
    return law == null
        ? time.mean()
        : Math.max(0, law.sample(purpose < 0 ? unit.stream(purpose) : unit.stream()));
  }

  /**
   * Enters a job. Replacements reach their crew only in {@link #next}, and so after the inspections
   * of their date.
   */
  void raise(SimulatedUnit unit, SimulatedUnit.Job job) {
    openJobs++;
    unit.job = job;
    unit.queuedAt = clock.now;
    if (job != SimulatedUnit.Job.REPLACEMENT) {
      sendToCrew(unit);
      return;
    }
    SimulatedStock stock = unit.task.stock;
    if (stock.index >= 0) {
      stock.receive();
      unit.task.sums.spares++;
      unit.task.sums.stockOuts += stock.queue.free <= stock.queue.waiting ? 1 : 0;
      stock.order(clock.now + draw(stock.leadTime, unit, LEAD_TIME));
    }
    observer.enter(unit.index, UnitPhase.SPARE, clock.now);
    stock.queue.add(unit);
    list(stock);
  }

  /** Drops an inspection or a repair that waits. */
  void withdraw(SimulatedUnit unit) {
    unit.task.crew.queue.remove(unit);
    unit.job = SimulatedUnit.Job.NONE;
    openJobs--;
  }

  void deliver(int index) {
    SimulatedStock stock = stocks.get(index);
    stock.awaited = Double.POSITIVE_INFINITY;
    list(stock);
  }

  /** Frees the member who did a job. */
  void finish(SimulatedUnit unit) {
    openJobs--;
    unit.task.crew.release();
    list(unit.task.crew.queue);
  }

  /** The next job that can begin, which has then taken its spare and its member of the crew. */
  @Nullable
  SimulatedUnit next() {
    while (stocksListed > 0) {
      serve(stocksToServe[--stocksListed]);
    }
    while (crewsListed > 0) {
      JobQueue crew = crewsToServe[crewsListed - 1];
      if (crew.canServe()) {
        SimulatedUnit unit = crew.serve();
        unit.task.sums.crewJobs++;
        unit.task.sums.crewWait += clock.now - unit.queuedAt;
        return unit;
      }
      crew.listed = false;
      crewsListed--;
    }
    return null;
  }

  private void serve(SimulatedStock stock) {
    JobQueue queue = stock.queue;
    queue.listed = false;
    stock.receive();
    while (queue.canServe()) {
      SimulatedUnit unit = queue.serve();
      unit.task.sums.spareWait += clock.now - unit.queuedAt;
      unit.queuedAt = clock.now;
      sendToCrew(unit);
    }
    stock.issued();
    if (queue.waiting > 0 && stock.nextArrival() < stock.awaited) {
      stock.awaited = stock.nextArrival();
      calendar.add(stock.awaited, ~stock.index);
    }
  }

  private void sendToCrew(SimulatedUnit unit) {
    observer.enter(unit.index, UnitPhase.CREW, clock.now);
    unit.task.crew.queue.add(unit);
    list(unit.task.crew.queue);
  }

  private void list(SimulatedStock stock) {
    if (!stock.queue.listed) {
      stock.queue.listed = true;
      stocksToServe[stocksListed++] = stock;
    }
  }

  private void list(JobQueue crew) {
    if (!crew.listed && crew.canServe()) {
      crew.listed = true;
      crewsToServe[crewsListed++] = crew;
    }
  }
}
