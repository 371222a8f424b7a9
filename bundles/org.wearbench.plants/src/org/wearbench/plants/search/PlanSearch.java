package org.wearbench.plants.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Digits;
import org.wearbench.core.Run;
import org.wearbench.core.Workers;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.Optimum;
import org.wearbench.core.policy.SearchTask;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.result.Message;
import org.wearbench.numerics.Grids;
import org.wearbench.plants.costing.SimulatedCosting;
import org.wearbench.support.policy.SearchGuide;

/** One search for the best plan: rough scans and sweeps, fine sweeps, and then the close calls. */
public final class PlanSearch {
  private static final int SCANS = 2;
  private static final int SCAN_POINTS = 9;
  private static final int ROUGH_SWEEPS = 2;
  private static final int MOST_EXACT_SWEEPS = 40;

  /** A constraint needs further sweeps, in which its price settles. */
  private static final int PRICING_SWEEPS = 3;

  /** The first step of a variable, as a share of its range. */
  private static final double FIRST_STEP = 1.0 / 12;

  /** Calendars that move together first do so by this change of their logarithm. */
  private static final double CALENDAR_STEP = 0.2;

  /** A step should change the cost by so many standard errors. */
  private static final double RISE = 3;

  /** Without noise, that change falls from the first of these to the last. */
  private static final double FIRST_RISE = 1e-2;

  private static final double NEGLIGIBLE = 1e-7;
  private static final int BISECTIONS = 12;

  private final SearchTask task;
  private final List<Variable> variables;
  private final int sweeps;
  private final Run run;
  private final boolean watched = !Workers.busy();
  private final SearchGuide guide;
  private final PlanMerits merits;
  private final List<SearchLine> axes = new ArrayList<>();
  private final List<String> calendars;
  private final SearchLine allCalendars;
  private double[] plan;
  private boolean stopped;
  private double done;

  PlanSearch(SearchTask task, SearchGuide guide, int sweeps, Run run) {
    this.task = task;
    this.sweeps = sweeps + (task.criterion().constraints().isEmpty() ? 0 : PRICING_SWEEPS);
    this.run = run;
    variables = task.variables();
    this.guide = guide;
    merits = new PlanMerits(task, run);
    calendars = guide.calendars(run);
    for (Variable variable : variables) {
      double[] grid = variable.grid(SCAN_POINTS);
      double range =
          variable.spacing().position(grid[grid.length - 1]) - variable.spacing().position(grid[0]);
      axes.add(
          line(
              other ->
                  other == variable ? Math.max(FIRST_STEP * range, isCount(variable) ? 1 : 0) : 0));
    }
    allCalendars = line(variable -> calendars.contains(variable.name()) ? CALENDAR_STEP : 0);
    plan = variables.stream().mapToDouble(variable -> variable.grid(3)[0]).toArray();
  }

  /** Improves a plan that is nearly the best, by one rough sweep and one fine pass. */
  public static Values near(Values start, SearchTask task, SearchGuide guide, Run run) {
    return new PlanSearch(task, guide, 1, run).near(start);
  }

  private Values near(Values start) {
    double[] given = point(start);
    plan = given;
    rescanEnds();
    sweep(FIRST_RISE);
    merits.use(task.evaluator(), Evaluator.Effort.REFINE);
    plan = merits.best(List.of(given, plan));
    for (SearchLine axis : axes) {
      plan = axis.improve(plan, merits, RISE * merits.noise(plan));
    }
    return task.decision(merits.best(List.of(given, plan)));
  }

  Optimum optimum() {
    plan = merits.best(guide.starts(run).stream().map(this::point).toList());
    merits.use(task.evaluator().near(task.decision(plan), run), Evaluator.Effort.SCREEN);
    for (int scan = 0; scan < SCANS; scan++) {
      for (int i = 0; i < variables.size() && !stopped; i++) {
        scan(i);
      }
      for (int sweep = 0; sweep < ROUGH_SWEEPS - scan && !stopped; sweep++) {
        sweep(FIRST_RISE);
      }
      done += 0.15;
    }
    if (!stopped) {
      refine();
    }
    List<Message> messages = new ArrayList<>();
    if (stopped) {
      messages.add(
          Message.warning(
              "The search was stopped early. This is its best plan so far, and a whole search may find a cheaper one."));
    } else if (merits.noise(plan) > 0) {
      messages.add(
          Message.info(
              "The search compared plans on the same lives, to a standard error of "
                  + Digits.percent(merits.noise(plan))
                  + ". The cost shown is that of the winner on fresh ones."));
    }
    return new Optimum(task.decision(plan), messages);
  }

  private void refine() {
    merits.use(task.evaluator().near(task.decision(plan), run), Evaluator.Effort.REFINE);
    boolean noisy = merits.noise(plan) > 0;
    double rise = FIRST_RISE;
    for (int sweep = 0; sweep < (noisy ? sweeps : MOST_EXACT_SWEEPS) && !stopped; sweep++) {
      double[] before = plan;
      rise = noisy ? 0 : Math.max(NEGLIGIBLE, rise / 8);
      if (sweep == 1) {
        rescanEnds();
      }
      sweep(rise);
      done += (0.95 - done) / Math.max(1, sweeps - sweep);
      if (!noisy && rise == NEGLIGIBLE && merits.of(before) - merits.of(plan) < NEGLIGIBLE) {
        break;
      }
    }
    if (!stopped) {
      toEnds();
      settleCounts();
      meetConstraints();
    }
  }

  private double[] point(Values decision) {
    double[] point = plan.clone();
    Arrays.setAll(
        point,
        i ->
            SearchLine.admitted(
                variables.get(i), decision.number(variables.get(i).name()), plan[i]));
    return point;
  }

  private SearchLine line(ToDoubleFunction<Variable> step) {
    return new SearchLine(variables, variables.stream().mapToDouble(step).toArray());
  }

  private static boolean isCount(Variable variable) {
    return variable.step() == 1 && variable.spacing() == Variable.Spacing.LINEAR;
  }

  private double[] with(int index, double value) {
    double[] point = plan.clone();
    point[index] = value;
    return point;
  }

  private static DoubleStream ends(Variable variable) {
    return DoubleStream.of(variable.allowed().low(), variable.allowed().high())
        .filter(variable.allowed()::contains)
        .map(variable::nearest)
        .filter(variable.allowed()::contains);
  }

  /** Moves to the best of some plans, if it is better by more than the noise can explain. */
  private void consider(List<double[]> points) {
    double[] best = points.isEmpty() ? plan : merits.best(points);
    if (!(merits.of(best) >= merits.of(plan) - merits.noise(plan) / 2)) {
      plan = best;
    }
    report();
  }

  /**
   * Tries a variable over its whole range. The cost has one minimum along a count, which needs no
   * scan.
   */
  private void scan(int index) {
    Variable variable = variables.get(index);
    if (!isCount(variable)) {
      consider(
          Stream.of(
                  Arrays.stream(variable.grid(SCAN_POINTS)),
                  ends(variable),
                  variable.kinks().stream().mapToDouble(Double::doubleValue).map(variable::nearest))
              .flatMapToDouble(values -> values)
              .filter(variable.allowed()::contains)
              .mapToObj(value -> with(index, value))
              .toList());
    }
  }

  /** No line leads away from "never", and the rough scan may have missed a small gain. */
  private void rescanEnds() {
    for (int i = 0; i < variables.size() && !stopped; i++) {
      if (!Double.isFinite(variables.get(i).spacing().position(plan[i]))) {
        scan(i);
      }
    }
  }

  private void sweep(double leastRise) {
    alignCalendars();
    double[] before = plan;
    List<SearchLine> lines = new ArrayList<>(axes);
    if (variables.stream().filter(variable -> calendars.contains(variable.name())).count() > 1) {
      lines.add(allCalendars);
    }
    lines.addAll(diagonals());
    for (int i = 0; i < lines.size() && !stopped; i++) {
      plan = lines.get(i).improve(plan, merits, Math.max(leastRise, RISE * merits.noise(plan)));
      report();
    }
    double[] moved = new double[plan.length];
    Arrays.setAll(
        moved,
        i ->
            variables.get(i).spacing().position(plan[i])
                - variables.get(i).spacing().position(before[i]));
    if (variables.size() > 1 && !stopped) {
      plan =
          new SearchLine(
                  variables, Grids.map(moved, change -> Double.isFinite(change) ? change : 0))
              .improve(plan, merits, leastRise);
    }
    merits.reprice(plan);
  }

  /**
   * Neighbouring settings of one task trade against each other, as an interval does against a
   * limit.
   */
  private List<SearchLine> diagonals() {
    List<SearchLine> lines = new ArrayList<>();
    for (int i = 1; i < variables.size(); i++) {
      if (row(i).equals(row(i - 1))) {
        for (int sign : new int[] {1, -1}) {
          double[] direction = new double[variables.size()];
          direction[i - 1] = axes.get(i - 1).step(i - 1);
          direction[i] = sign * axes.get(i).step(i);
          lines.add(new SearchLine(variables, direction));
        }
      }
    }
    return lines;
  }

  private String row(int index) {
    String name = variables.get(index).name();
    return name.substring(0, name.lastIndexOf('.') + 1);
  }

  /** The cost drops at single points, where calendars coincide. No line would find them. */
  private void alignCalendars() {
    Values decision = task.decision(plan);
    double[] periods =
        calendars.stream()
            .mapToDouble(decision::number)
            .filter(Double::isFinite)
            .distinct()
            .toArray();
    List<double[]> points = new ArrayList<>();
    for (double base : calendars.size() > 1 ? periods : new double[0]) {
      points.add(aligned(period -> base));
      points.add(
          aligned(
              period ->
                  period >= base
                      ? base * Math.rint(period / base)
                      : base / Math.rint(base / period)));
      points.add(
          aligned(period -> base * Math.pow(2, Math.rint(Math.log(period / base) / Math.log(2)))));
    }
    consider(points);
  }

  private double[] aligned(DoubleUnaryOperator change) {
    double[] point = plan.clone();
    Arrays.setAll(
        point,
        i ->
            calendars.contains(variables.get(i).name()) && Double.isFinite(plan[i])
                ? SearchLine.admitted(variables.get(i), change.applyAsDouble(plan[i]), plan[i])
                : plan[i]);
    return point;
  }

  /** Of settings that cost the same, one at an end is the plainest: "never", or "at any level". */
  private void toEnds() {
    double acceptable = merits.of(plan) + Math.max(NEGLIGIBLE, merits.noise(plan) / 4);
    for (int i = 0; i < variables.size(); i++) {
      for (double end :
          isCount(variables.get(i)) ? new double[0] : ends(variables.get(i)).toArray()) {
        plan = merits.of(with(i, end)) <= acceptable ? with(i, end) : plan;
      }
    }
  }

  /**
   * Tries each count one up and one down, with more work where that is a close call. A tie goes to
   * the smaller.
   */
  private void settleCounts() {
    List<Integer> close = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      if (isCount(variables.get(i)) && walk(i)) {
        close.add(i);
      }
    }
    Optional<SimulatedCosting> simulation = merits.evaluator().as(SimulatedCosting.class);
    if (!close.isEmpty() && simulation.isPresent()) {
      merits.use(simulation.get().sharper(), Evaluator.Effort.REFINE);
      close.forEach(this::walk);
    }
  }

  /** Returns whether a neighbour is within the noise. */
  private boolean walk(int index) {
    Variable variable = variables.get(index);
    while (true) {
      double[] fewer = with(index, SearchLine.admitted(variable, plan[index] - 1, plan[index]));
      double[] more = with(index, SearchLine.admitted(variable, plan[index] + 1, plan[index]));
      double[] best = merits.best(List.of(fewer, plan, more));
      if (best[index] == plan[index] || Double.isInfinite(merits.of(best))) {
        return Stream.of(fewer, more)
            .anyMatch(
                other ->
                    other[index] != plan[index]
                        && merits.of(other) < merits.of(plan) + RISE * merits.noise(plan));
      }
      plan = best;
    }
  }

  /** A penalty leaves the plan just outside a constraint, so it is moved back to the limit. */
  private void meetConstraints() {
    if (merits.excess(plan) > 0) {
      merits.cost(
          axes.stream()
              .flatMap(axis -> Stream.of(-4, -1, 1, 4).map(steps -> axis.along(plan, steps)))
              .toList());
      double[] outside = plan;
      double[] inside = merits.bestAdmitted();
      for (int step = 0;
          step < (merits.noise(plan) > 0 ? BISECTIONS / 4 : BISECTIONS)
              && merits.excess(inside) <= 0;
          step++) {
        double[] middle = inside.clone();
        for (int i = 0; i < middle.length; i++) {
          middle[i] =
              Double.isFinite(inside[i] + outside[i]) && !isCount(variables.get(i))
                  ? variables.get(i).nearest((inside[i] + outside[i]) / 2)
                  : inside[i];
        }
        if (merits.excess(middle) > 0) {
          outside = middle;
        } else {
          inside = middle;
        }
      }
      plan = merits.bestAdmitted();
    }
  }

  private void report() {
    if (watched && merits.evaluation(plan).hasRate()) {
      run.progress("Searching for the best plan", done);
      stopped =
          run.offer(
              "Cost rate "
                  + Digits.of(merits.evaluation(plan).costRate().value())
                  + " with "
                  + IntStream.range(0, plan.length)
                      .mapToObj(i -> variables.get(i).name() + " = " + Digits.of(plan[i], 3))
                      .collect(Collectors.joining(", ")));
    }
  }
}
