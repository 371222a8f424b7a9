package org.wearbench.plants.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.plants.plan.PlantPlan;
import org.wearbench.plants.plan.PreparedTask;
import org.wearbench.plants.simulation.PlantSums;
import org.wearbench.plants.simulation.TaskSums;
import org.wearbench.support.states.ObservedStates;

/** The tables of a plan's tasks, crews and stocks, and what they say about it. */
public record PlanTables(PlantPlan plan, Values decision, PlantSums sums) {
  static final String RATE = "{money}/{time}";

  /** What to do for one task, as a clause. */
  public static String instruction(PreparedTask task, Values decision, Units units) {
    Values own = task.row().in(decision);
    Units named = units.withLevel(task.levelUnit());
    double age = own.number(PreparedTask.OPPORTUNITY_AGE);
    double limit = own.number(PreparedTask.OPPORTUNITY_LIMIT);
    List<String> chances = new ArrayList<>();
    if (Double.isFinite(age)) {
      chances.add("an age of " + named.show(age, "{time}"));
    }
    if (Double.isFinite(limit)
        && ObservedStates.levelOf(task.subject())
            .filter(wear -> wear.direction().orient(limit) < wear.threshold())
            .isPresent()) {
      chances.add("a level of " + named.show(limit, "{level}"));
    }
    return task.alone().policy().instruction(PreparedTask.ofPolicy(own), named)
        + (chances.isEmpty()
            ? ""
            : ", and at any stop replace from " + String.join(" or ", chances));
  }

  void describe(ResultBuilder result) {
    Table.Builder tasks =
        Table.builder("tasks", "The tasks, dearest first")
            .column("task", "Task", "")
            .column("units", "Units", "")
            .column("costRate", "Cost rate", RATE)
            .column("preventives", "Preventive jobs", "1/{time}")
            .column("correctives", "Corrective jobs", "1/{time}")
            .column("instruction", "What to do", "");
    int[] order =
        IntStream.range(0, sums.tasks.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -sums.tasks[i].cost()))
            .mapToInt(Integer::intValue)
            .toArray();
    for (int i : order) {
      PreparedTask task = plan.tasks().get(i).task();
      tasks.row(
          Cell.of(label(task)),
          Cell.of(task.units()),
          Cell.of(sums.tasks[i].cost() / sums.worth),
          Cell.of(sums.tasks[i].preventives / sums.time),
          Cell.of(sums.tasks[i].correctives / sums.time),
          Cell.of(instruction(task, decision, result.units())));
    }
    result.add(tasks.build());
    if (!plan.crews().isEmpty()) {
      crews(result);
    }
    if (!plan.stocks().isEmpty()) {
      stocks(result);
    }
  }

  /** A task's name, with the component if it covers several. */
  String label(PreparedTask task) {
    return task.row().name()
        + (task.row().attribute("tag").isPresent()
                || task.row().attribute("subject").equals(Optional.of(task.component()))
            ? ""
            : ": " + task.component());
  }

  private TaskSums total(Predicate<PreparedTask> served) {
    TaskSums total = new TaskSums();
    IntStream.range(0, sums.tasks.length)
        .filter(i -> served.test(plan.tasks().get(i).task()))
        .forEach(i -> total.add(sums.tasks[i]));
    return total;
  }

  private void crews(ResultBuilder result) {
    Table.Builder table =
        Table.builder("crews", "The crews")
            .column("crew", "Crew", "")
            .column("size", "Size", "")
            .column("load", "Share of the time at work", "")
            .column("meanWait", "Mean wait of a job", "{time}")
            .column("wages", "Wages", RATE);
    for (int i = 0; i < plan.crews().size(); i++) {
      int index = i;
      PlantPlan.Crew crew = plan.crews().get(i);
      TaskSums jobs = total(task -> task.crew() == index);
      table.row(
          crew.name(),
          crew.size(),
          load(i),
          share(jobs.crewWait, jobs.crewJobs),
          crew.size() * crew.wage());
      double needed = needed(index);
      if (needed >= crew.size()) {
        result.add(PlantWarnings.crewTooSmall(crew, Digits.of(needed, 2)));
      }
    }
    result.add(table.build());
  }

  Chart crewLoads() {
    return Chart.of(
        "crewLoad",
        "The load of the crews",
        Axis.categories("Crew", plan.crews().stream().map(PlantPlan.Crew::name).toList()),
        Axis.of("Time at work", "%"),
        new Layer.Bars(
            "", IntStream.range(0, plan.crews().size()).mapToDouble(i -> 100 * load(i)).toArray()));
  }

  private double load(int crew) {
    return Math.min(
        1, total(task -> task.crew() == crew).work / sums.time / plan.crews().get(crew).size());
  }

  /** The members that would be at work if no job waited for them. */
  private double needed(int crew) {
    return IntStream.range(0, sums.tasks.length)
        .filter(i -> plan.tasks().get(i).task().crew() == crew)
        .mapToDouble(
            i ->
                share(
                    sums.tasks[i].work,
                    sums.time - sums.tasks[i].crewWait / plan.tasks().get(i).task().units()))
        .sum();
  }

  private void stocks(ResultBuilder result) {
    Table.Builder table =
        Table.builder("stocks", "The stocks")
            .column("stock", "Stock", "")
            .column("level", "Level", "")
            .column("emptyChance", "Chance that a job finds it empty", "")
            .column("meanWait", "Mean wait of a job", "{time}")
            .column("onShelf", "Mean on the shelf", "")
            .column("use", "Spares used", "1/{time}");
    for (int i = 0; i < plan.stocks().size(); i++) {
      int index = i;
      TaskSums jobs = total(task -> task.stock() == index);
      table.row(
          plan.stocks().get(i).name(),
          plan.stocks().get(i).level(),
          share(jobs.stockOuts, jobs.spares),
          share(jobs.spareWait, jobs.spares),
          sums.shelves[i] / sums.worth,
          jobs.spares / sums.time);
    }
    result.add(table.build());
  }

  private static double share(double part, double whole) {
    return whole > 0 ? part / whole : 0;
  }
}
