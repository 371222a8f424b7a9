package org.wearbench.plants.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Run;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;
import org.wearbench.numerics.internal.SampleSummary;
import org.wearbench.plants.costing.RunLengths;
import org.wearbench.plants.plan.Plant;
import org.wearbench.plants.plan.PlantPlan;
import org.wearbench.plants.simulation.PlantSimulator;
import org.wearbench.plants.simulation.PlantSums;

/** Simulates a plan year by year, for the spread of one year and for the share of each unit. */
final class YearlyDetail {
  private static final int RUNS = 2;
  private static final double EVENTS = 4e5;
  private static final int FEWEST_YEARS = 10;
  private static final int MOST_YEARS = 2000;
  private static final int MOST_LISTED = 200;
  private static final int MOST_CHARTED = 15;
  private static final int[] PERCENTILES = {10, 50, 90};

  /** A run may take this many times the events that were expected. */
  private static final double OVERRUN = 16;

  private record Years(UnitLedger units, List<Double> costs, List<Double> outputs) {}

  private final PlantPlan plan;
  private final double year;
  private final List<Years> runs;

  YearlyDetail(PlantPlan plan, double year, Run run) {
    this.plan = plan;
    this.year = year;
    int years =
        (int)
            Math.max(FEWEST_YEARS, Math.min(MOST_YEARS, EVENTS / RUNS / (plan.eventRate() * year)));
    runs =
        run.parallel(
            RUNS, index -> simulate(years, RandomStream.derive(run.seed("years"), index), run));
  }

  /**
   * A history as the criterion has it: in the long run after a warm-up, and otherwise from new.
   * Returns the time at which it then stands.
   */
  static double warmUp(PlantSimulator simulator, PlantPlan plan) {
    if (Double.isFinite(plan.criterion().horizon())) {
      simulator.start(List.of());
      return 0;
    }
    double time =
        Math.min(
            RunLengths.MEAN_WARM_UP * RunLengths.memory(plan), OVERRUN * EVENTS / plan.eventRate());
    simulator.startStaggered().runTo(time, Double.POSITIVE_INFINITY);
    simulator.take();
    return time;
  }

  private Years simulate(int count, long seed, Run run) {
    Years years =
        new Years(
            new UnitLedger(plan.plant().layout().units().size(), new RandomStream(seed)),
            new ArrayList<>(),
            new ArrayList<>());
    double each = Math.min(count, Math.floor(plan.criterion().horizon() / year));
    double cap = OVERRUN * Math.max(EVENTS, plan.eventRate() * year * count);
    boolean whole = true;
    for (int history = 0; whole && years.costs.size() < count; history++) {
      PlantSimulator simulator =
          new PlantSimulator(plan, RandomStream.derive(seed, history), 0, years.units, run);
      years.units.counting = false;
      double start = warmUp(simulator, plan);
      years.units.settle();
      years.units.counting = true;
      double most = simulator.events() + cap;
      for (int i = 1; whole && i <= each; i++) {
        whole = simulator.runTo(start + i * year, most);
        PlantSums sums = simulator.take();
        if (whole) {
          years.costs.add(sums.cost());
          years.outputs.add(1 - sums.lost / sums.time);
        }
      }
      years.units.restart();
    }
    return years;
  }

  /** Shares are scaled to the totals of the report, so that the tables add up. */
  void describe(String period, PlanTables tables, double lostOutput, ResultBuilder result) {
    double[] costs =
        runs.stream()
            .flatMap(each -> each.costs.stream())
            .mapToDouble(Double::doubleValue)
            .toArray();
    if (costs.length < FEWEST_YEARS) {
      return;
    }
    SampleSummary cost = new SampleSummary(costs);
    SampleSummary output =
        new SampleSummary(
            runs.stream()
                .flatMap(each -> each.outputs.stream())
                .mapToDouble(Double::doubleValue)
                .toArray());
    Table.Builder spread =
        Table.builder("yearSpread", "The spread of " + period)
            .column("percentile", "Not exceeded in", "%")
            .column("cost", "Cost", "{money}")
            .column("costError", "Standard error", "{money}")
            .column("production", "Production", "")
            .column("productionError", "Standard error", "");
    for (int percent : PERCENTILES) {
      Approximation spent = cost.quantile(percent / 100.0);
      Approximation made = output.quantile(percent / 100.0);
      spread.row(percent, spent.value(), spent.error(), made.value(), made.error());
    }
    result.add(spread.build());
    units(tables, lostOutput, result);
  }

  private double[] summed(Function<UnitLedger, double[]> figure) {
    double[] sums = new double[plan.plant().layout().units().size()];
    Arrays.setAll(
        sums, unit -> runs.stream().mapToDouble(each -> figure.apply(each.units)[unit]).sum());
    return sums;
  }

  private void units(PlanTables tables, double lostOutput, ResultBuilder result) {
    Plant plant = plan.plant();
    double[] losses = summed(units -> units.losses);
    double[] costs = summed(units -> units.costs);
    double[] downtimes = summed(units -> units.downtimes);
    double[] taskCosts = new double[plan.tasks().size()];
    double[] taskLosses = new double[taskCosts.length];
    for (int unit = 0; unit < costs.length; unit++) {
      costs[unit] += downtimes[unit] * plan.taskOf(unit).task().prices().downtime();
      taskCosts[plant.taskOf(unit)] += costs[unit];
      taskLosses[plant.taskOf(unit)] += losses[unit];
    }
    for (int unit = 0; unit < costs.length; unit++) {
      int task = plant.taskOf(unit);
      costs[unit] =
          tables.sums().tasks[task].cost()
              / tables.sums().worth
              * (taskCosts[task] > 0
                  ? costs[unit] / taskCosts[task]
                  : 1.0 / plan.taskOf(unit).task().units());
    }
    double lost = Arrays.stream(losses).sum();
    Table.Builder table =
        Table.builder(
                "units",
                "Cost and lost output of "
                    + (costs.length > MOST_LISTED
                        ? "the first " + MOST_LISTED + " units"
                        : "each unit"))
            .column("unit", "Unit", "")
            .column("task", "Task", "")
            .column("costRate", "Cost rate of its jobs", PlanTables.RATE)
            .column("lostShare", "Share of the lost output", "");
    IntStream.range(0, costs.length)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(unit -> -losses[unit])
                .thenComparingDouble(unit -> -costs[unit]))
        .limit(MOST_LISTED)
        .forEach(
            unit ->
                table.row(
                    Cell.of(plant.layout().units().get(unit).name()),
                    Cell.of(plan.taskOf(unit).task().row().name()),
                    Cell.of(costs[unit]),
                    lost > 0 ? Cell.of(losses[unit] / lost) : Cell.EMPTY));
    result
        .add(table.build())
        .add(
            bars(
                "costByPart",
                "Cost by part",
                Axis.of("Cost rate of its jobs", PlanTables.RATE),
                tables,
                task -> tables.sums().tasks[task].cost() / tables.sums().worth));
    if (lost > 0) {
      causes(taskLosses, tables, lostOutput, result);
    }
    result.info(
        "The spread and the shares of single units come from "
            + Digits.of(runs.stream().mapToInt(each -> each.costs.size()).sum())
            + " further simulated periods, and are rougher than the totals.");
  }

  private void causes(
      double[] taskLosses, PlanTables tables, double lostOutput, ResultBuilder result) {
    double lost = Arrays.stream(taskLosses).sum();
    Table.Builder causes =
        Table.builder("lostOutput", "The causes of lost production, greatest first")
            .column("task", "Task", "")
            .column("lostShare", "Share of the lost output", "")
            .column("lost", "Output lost", "")
            .column("costRate", "Cost rate", PlanTables.RATE);
    ranked(task -> taskLosses[task])
        .forEach(
            task ->
                causes.row(
                    tables.label(plan.tasks().get(task).task()),
                    taskLosses[task] / lost,
                    taskLosses[task] / lost * lostOutput,
                    taskLosses[task] / lost * lostOutput * plan.plant().site().downtime()));
    result
        .add(causes.build())
        .add(
            bars(
                "lostOutput",
                "The causes of lost production",
                Axis.of("Share of the lost output", "%"),
                tables,
                task -> 100 * taskLosses[task] / lost));
  }

  private List<Integer> ranked(IntToDoubleFunction size) {
    return IntStream.range(0, plan.tasks().size())
        .boxed()
        .sorted(Comparator.comparingDouble(task -> -size.applyAsDouble(task)))
        .toList();
  }

  private Chart bars(
      String name, String title, Axis axis, PlanTables tables, IntToDoubleFunction height) {
    List<Integer> shown = ranked(height).stream().limit(MOST_CHARTED).toList();
    return Chart.of(
        name,
        title,
        Axis.categories(
            "Task",
            shown.stream().map(task -> tables.label(plan.tasks().get(task).task())).toList()),
        axis,
        new Layer.Bars("", shown.stream().mapToDouble(height::applyAsDouble).toArray()));
  }
}
