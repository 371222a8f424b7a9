package org.wearbench.plants.costing;

import org.wearbench.core.policy.Criterion;
import org.wearbench.plants.plan.PlantPlan;
import org.wearbench.plants.plan.TaskPlan;

/**
 * The shape of one round of simulation. Each slot is one observation: a batch of a long run, or
 * some whole histories.
 *
 * @param runs independent of each other; it divides the slots
 * @param memory the unit of a run's warm-up
 * @param span the time measured for each slot
 */
public record RunLengths(int runs, int slots, double memory, double span) {
  /** A warm-up lasts from 8 to 16 memories, and a share of the run. */
  static final double LEAST_WARM_UP = 8;

  /** The mean of that. */
  public static final double MEAN_WARM_UP = 12;

  static final double WARM_UP_SHARE = 1.0 / 32;

  /**
   * A unit without memory of its age needs only so many of the plant's shortest cycles to settle.
   */
  private static final double SHORT_CYCLES = 64;

  /** After this many discount times, a cost counts for less than 1e-8 of itself. */
  private static final double FADED = 19;

  /** The time in which a plant goes some way to forget how it started: its longest cycle. */
  public static double memory(PlantPlan plan) {
    double shortest =
        plan.tasks().stream()
            .mapToDouble(
                task -> task.inspects() ? Math.min(task.cycle(), task.firstVisit()) : task.cycle())
            .min()
            .orElseThrow();
    double memory = 0;
    double life = 0;
    for (TaskPlan task : plan.tasks()) {
      boolean settlesSoon =
          task.task().life().get().memoryless()
              && (task.evident() || task.inspects())
              && shortest > 0;
      double between = task.inspects() ? task.firstVisit() : 0;
      memory =
          Math.max(
              memory,
              (settlesSoon
                      ? Math.min(task.cycle(), Math.max(between, SHORT_CYCLES * shortest))
                      : task.cycle())
                  + task.longestJob()
                  + plan.leadTime(task));
      life = Math.max(life, task.task().life().get().typical());
    }
    // In steps, so that neighbouring plans are measured over the same stretch of the same lives.
    return life
        * Math.pow(Math.sqrt(2), Math.ceil(2 * Math.log(memory / life) / Math.log(2) - 0.25));
  }

  /** Putting in a unit at the start of a history takes as long as so many events. */
  static final int START_EVENTS = 4;

  /** Roughly the events in a unit of simulated time, with the starts of histories. */
  static double workRate(PlantPlan plan) {
    return plan.eventRate()
        + START_EVENTS * plan.plant().layout().units().size() / end(plan.criterion());
  }

  /** The time at which one history from new is cut off; infinite in the long run. */
  static double end(Criterion criterion) {
    return Double.isFinite(criterion.horizon()) || criterion.longRun()
        ? criterion.horizon()
        : FADED / criterion.discountRate();
  }

  /**
   * This shape, shortened if need be to about so many events. The warm-up then takes at most half
   * of them.
   */
  RunLengths within(double events, PlantPlan plan) {
    double time = events / workRate(plan);
    if (!plan.criterion().longRun()) {
      return new RunLengths(runs, slots, memory, Math.min(span, time / slots));
    }
    double shorter = Math.min(memory, time / 2 / runs / MEAN_WARM_UP);
    return new RunLengths(
        runs, slots, shorter, Math.min(span, (time - runs * MEAN_WARM_UP * shorter) / slots));
  }

  RunLengths withSpan(double other) {
    return new RunLengths(runs, slots, memory, other);
  }
}
