package org.wearbench.plants.costing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Run;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.internal.GaussRule;
import org.wearbench.plants.layout.PlantLayout;
import org.wearbench.plants.plan.Plant;
import org.wearbench.support.logic.DecisionDiagram;
import org.wearbench.support.logic.Formula;

/**
 * The long-run share of time in which a system of independent units is down. Units on a common
 * calendar are down together more often than their means suggest, so their chances are combined at
 * each date and then averaged. Calendars with no common multiple have independent phases.
 */
final class DateAverage {
  /** Calendars share a period if it holds at most this many of their visits. */
  private static final int MOST_VISITS = 1024;

  private static final double SAME_DATE = 1e-12;
  private static final double MOST_WORK = 2e8;
  private static final int TERMS = 256;
  private static final int FEWEST_NODES = 4;
  private static final int MOST_NODES = 64;

  /** The tasks on calendars with a common period, and the dates of their visits within it. */
  private record Family(List<Integer> tasks, double[] dates) {}

  /** A date with its weight, and each task's chances of its own failure and of a common cause. */
  private record Phase(double weight, double[] own, double[] common) {}

  private final Plant plant;
  private final Run run;
  private final DecisionDiagram diagram;

  /** The task of each variable: the units, and then the common causes. */
  private final int[] taskOf;

  DateAverage(Plant plant, Run run) {
    this.plant = plant;
    this.run = run;
    PlantLayout layout = plant.layout();
    int units = layout.units().size();
    Formula.Builder formula = new Formula.Builder();
    List<Integer> tasks =
        new ArrayList<>(IntStream.range(0, units).mapToObj(plant::taskOf).toList());
    int[] literals = new int[units + layout.groups().size()];
    for (int unit = 0; unit < units; unit++) {
      literals[unit] = formula.variable(unit);
    }
    for (PlantLayout.Group group : layout.groups()) {
      if (group.structure().beta() > 0) {
        int cause = formula.variable(tasks.size());
        tasks.add(plant.taskOf(group.members()[0]));
        Arrays.stream(group.members())
            .forEach(unit -> literals[unit] = formula.or(literals[unit], cause));
      }
    }
    for (int i = 0; i < layout.groups().size(); i++) {
      PlantLayout.Group group = layout.groups().get(i);
      literals[units + i] =
          group
              .structure()
              .failure(
                  formula, Arrays.stream(group.members()).map(node -> literals[node]).toArray());
    }
    diagram = DecisionDiagram.of(formula.build(literals[literals.length - 1]), run);
    taskOf = tasks.stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * The share, to a relative tolerance; empty if the calendars are too many to average over.
   *
   * @param means each task's mean chance of being down
   * @param calendars the tasks for which that depends on the date
   */
  Optional<Approximation> of(
      double[] means, Map<Integer, CalendarOutage> calendars, double tolerance) {
    List<Family> families = families(calendars);
    if (families.isEmpty()) {
      return Optional.of(
          Approximation.exact(
              average(List.of(), List.of(), means.clone(), new double[means.length])));
    }
    Optional<Approximation> found = Optional.empty();
    double last = Double.NaN;
    for (int nodes = FEWEST_NODES; nodes <= MOST_NODES; nodes *= 2) {
      int count = nodes;
      if (families.stream()
              .mapToDouble(family -> (family.dates.length - 1.0) * count)
              .reduce(taskOf.length + diagram.size(), (a, b) -> a * b)
          > MOST_WORK) {
        break;
      }
      double value =
          average(
              families,
              families.stream().map(family -> phases(family, calendars, count)).toList(),
              means.clone(),
              new double[means.length]);
      if (nodes > FEWEST_NODES) {
        found = Optional.of(Approximation.bounded(value, Math.abs(value - last)));
        if (Math.abs(value - last) <= tolerance * value) {
          break;
        }
      }
      last = value;
    }
    return found;
  }

  private static List<Family> families(Map<Integer, CalendarOutage> calendars) {
    List<Family> families = new ArrayList<>();
    calendars.entrySet().stream()
        .sorted(Comparator.comparingDouble(entry -> entry.getValue().period()))
        .forEach(
            entry -> {
              double period = entry.getValue().period();
              for (int i = 0; i < families.size(); i++) {
                Optional<double[]> dates = joined(families.get(i).dates, period);
                if (dates.isPresent()) {
                  families.set(
                      i,
                      new Family(
                          Stream.concat(families.get(i).tasks.stream(), Stream.of(entry.getKey()))
                              .toList(),
                          dates.get()));
                  return;
                }
              }
              families.add(new Family(List.of(entry.getKey()), new double[] {0, period}));
            });
    return families;
  }

  /**
   * The dates of a calendar and of another period over their least common multiple, if that is
   * near.
   */
  private static Optional<double[]> joined(double[] dates, double period) {
    double whole = dates[dates.length - 1];
    for (int repeats = 1; repeats * (dates.length - 1) <= MOST_VISITS; repeats++) {
      double visits = repeats * whole / period;
      if (Math.abs(visits - Math.rint(visits)) <= SAME_DATE * visits) {
        double[] all =
            DoubleStream.concat(
                    IntStream.range(0, repeats)
                        .boxed()
                        .flatMapToDouble(
                            turn -> Arrays.stream(dates).map(date -> turn * whole + date)),
                    IntStream.range(0, (int) Math.rint(visits))
                        .mapToDouble(visit -> visit * period))
                .sorted()
                .toArray();
        return Optional.of(
            IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] - all[i - 1] > SAME_DATE * all[i])
                .mapToDouble(i -> all[i])
                .toArray());
      }
    }
    return Optional.empty();
  }

  /** The sums grow with the nodes, so that the change between two rules covers both errors. */
  private List<Phase> phases(Family family, Map<Integer, CalendarOutage> calendars, int nodes) {
    GaussRule rule = GaussRule.of(nodes);
    List<CalendarOutage> outages =
        family.tasks.stream().map(task -> Objects.requireNonNull(calendars.get(task))).toList();
    List<Phase> phases = new ArrayList<>();
    for (int piece = 1; piece < family.dates.length; piece++) {
      run.checkCancelled();
      double width = family.dates[piece] - family.dates[piece - 1];
      for (int node = 0; node < nodes; node++) {
        double date = family.dates[piece - 1] + width * rule.node(node);
        phases.add(
            new Phase(
                rule.weight(node) * width / family.dates[family.dates.length - 1],
                outages.stream()
                    .mapToDouble(
                        outage -> outage.at(date % outage.period(), TERMS * nodes / FEWEST_NODES))
                    .toArray(),
                outages.stream()
                    .mapToDouble(outage -> outage.commonAt(date % outage.period()))
                    .toArray()));
      }
    }
    return phases;
  }

  private double average(
      List<Family> families, List<List<Phase>> phases, double[] own, double[] common) {
    if (families.isEmpty()) {
      int units = plant.layout().units().size();
      double[] down = new double[taskOf.length];
      Arrays.setAll(down, variable -> (variable < units ? own : common)[taskOf[variable]]);
      return diagram.chances(down, Grids.map(down, chance -> 1 - chance)).down();
    }
    double sum = 0;
    for (Phase phase : phases.get(0)) {
      for (int i = 0; i < phase.own.length; i++) {
        own[families.get(0).tasks.get(i)] = phase.own[i];
        common[families.get(0).tasks.get(i)] = phase.common[i];
      }
      sum +=
          phase.weight
              * average(
                  families.subList(1, families.size()),
                  phases.subList(1, phases.size()),
                  own,
                  common);
    }
    return sum;
  }
}
