package org.wearbench.plants.costing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.CostedRule;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.PolicyTask;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.SimulatorKind;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.result.Message;
import org.wearbench.numerics.Approximation;
import org.wearbench.plants.layout.PlantLayout;
import org.wearbench.plants.plan.Plant;
import org.wearbench.plants.plan.PlantPlan;
import org.wearbench.plants.plan.PreparedTask;
import org.wearbench.plants.plan.TaskPlan;
import org.wearbench.plants.simulation.PlantSums;
import org.wearbench.plants.simulation.TaskSums;
import org.wearbench.support.policy.PeriodicTests;
import org.wearbench.support.policy.SearchGuide;
import org.wearbench.support.work.BoundedCache;

/**
 * Costs a plant whose units share nothing. Each is a renewal process, whose mean cycle comes from
 * the deterministic method for its plain policy, lengthened by its replacements. A plan that turns
 * out not to suit that is simulated.
 */
public final class ExactCosting extends PlantCosting {
  private static final String PLAIN_METHOD = "deterministic";
  private static final double TOLERANCE = 1e-9;
  private static final int REMEMBERED = 4096;

  private record Key(int task, Rule rule, Effort effort) {}

  private final SimulatorKind method;
  private final SimulatedCosting simulation;
  private final Lazy<Optional<DateAverage>> dates;
  private final BoundedCache<Key, Optional<Evaluation>> plain = new BoundedCache<>(REMEMBERED);

  /** Prepares for a plant to which there is no {@link #objection}. */
  public ExactCosting(Plant plant, SearchGuide guide, Run run) {
    super(plant, guide);
    method = run.catalogue().get(ExtensionPoint.SIMULATORS, PLAIN_METHOD).kind();
    simulation = new SimulatedCosting(plant, guide);
    dates =
        new Lazy<>(
            () -> {
              try {
                return Optional.of(new DateAverage(plant, run));
              } catch (Problem tooLarge) {
                return Optional.empty();
              }
            });
  }

  /** Why the plans of a plant, of which one is given, need simulation; empty if they do not. */
  public static Optional<String> objection(Plant plant, Values typical, Run run) {
    if (!plant.crews().isEmpty()
        || !plant.stocks().isEmpty()
        || plant.setUp() > 0
        || plant.tasks().stream()
            .anyMatch(
                task ->
                    task.heeds(PreparedTask.OPPORTUNITY_AGE)
                        || task.heeds(PreparedTask.OPPORTUNITY_LIMIT))) {
      return Optional.of("its units share crews, stocks or stops");
    }
    PlantPlan plan = PlantPlan.of(plant, typical);
    if (plant.layout().hasStandby() || plan.agesOnlyWhileRunning() || plan.demand().isPresent()) {
      return Optional.of("it has a standby group, a demand, or units that age only while it runs");
    }
    SimulatorKind method = run.catalogue().get(ExtensionPoint.SIMULATORS, PLAIN_METHOD).kind();
    return objection(plan)
        .or(
            () ->
                plan.tasks().stream()
                    .flatMap(
                        task ->
                            method
                                .objection(task.alone())
                                .map(
                                    reason ->
                                        "for the task \""
                                            + task.task().row().name()
                                            + "\", "
                                            + reason)
                                .stream())
                    .findFirst());
  }

  private static Optional<String> objection(PlantPlan plan) {
    for (TaskPlan task : plan.tasks()) {
      String name = "the task \"" + task.task().row().name() + "\"";
      if (task.inspectionTime().lasts()
          || task.repairTime().lasts()
          || task.takesTime() && Double.isFinite(task.calendar())) {
        return Optional.of("the work of " + name + " takes time while its calendar runs on");
      }
      if (task.task().beta() > 0 && (!task.task().life().get().memoryless() || task.takesTime())) {
        return Optional.of(
            "the common cause in " + name + " needs exponential lives and jobs that take no time");
      }
    }
    for (PlantLayout.Group group : plan.plant().layout().groups()) {
      if (group.structure().beta() > 0
          && Arrays.stream(group.members()).map(plan.plant()::taskOf).distinct().count() > 1) {
        return Optional.of("a common cause strikes units under different tasks");
      }
    }
    List<TaskPlan> dated = plan.tasks().stream().filter(ExactCosting::isDated).toList();
    return dated.stream().mapToInt(task -> task.task().units()).sum() > 1
            && dated.stream().anyMatch(task -> CalendarOutage.of(task).isEmpty())
        ? Optional.of(
            "several units keep a calendar, and the chance of one of them being down at each date has no formula")
        : Optional.empty();
  }

  /** Whether a unit's chance of being down depends on the date, even in the long run. */
  private static boolean isDated(TaskPlan task) {
    return task.evident()
        ? task.takesTime() && task.subject().timeStep() > 0
        : Double.isFinite(task.firstVisit());
  }

  @Override
  public PlantCosting on(Plant other, Run run) {
    return new ExactCosting(other, guide, run);
  }

  @Override
  public SimulatedCosting simulation() {
    return simulation;
  }

  @Override
  public PlanCosts cost(PlantPlan plan, Effort effort, Run run) {
    return exactly(plan, effort, run).orElseGet(() -> simulation.cost(plan, effort, run));
  }

  private Optional<Evaluation> plainCost(int index, TaskPlan task, Effort effort, Run run) {
    return plain.get(
        new Key(index, task.rule(), effort),
        () -> {
          PolicyTask alone = task.alone();
          // A rule that brings its own cost has it for the subject that it was prepared for, and no
          // other.
          boolean stale =
              task.task().transplanted() && task.rule().as(CostedRule.class).isPresent();
          if (stale && task.rule().as(PeriodicTests.class).isPresent()) {
            Values interval =
                task.task().alone().policy().variables().stream()
                    .map(variable -> Values.of(variable.name(), task.firstVisit()))
                    .reduce(alone.settings().given(), Values::with);
            return task.task()
                .kind()
                .prepare(alone.subject(), alone.costs(), new Settings(interval, List.of()), run)
                .rule(interval)
                .as(CostedRule.class)
                .map(CostedRule::evaluation);
          }
          return stale || method.objection(alone).isPresent()
              ? Optional.empty()
              : Optional.of(
                  method
                      .open(alone, Settings.defaults(method.declaration()).given(), run)
                      .evaluate(Values.NONE, effort, run));
        });
  }

  private Optional<PlanCosts> exactly(PlantPlan plan, Effort effort, Run run) {
    if (objection(plan).isPresent() || dates.get().isEmpty()) {
      return Optional.empty();
    }
    PlantSums sums = new PlantSums(plan.tasks().size(), 0);
    double[] means = new double[plan.tasks().size()];
    double[] highs = new double[means.length];
    Map<Integer, CalendarOutage> calendars = new TreeMap<>();
    double costError = 0;
    double relativeError = 0;
    for (int i = 0; i < means.length; i++) {
      TaskPlan task = plan.tasks().get(i);
      Optional<Evaluation> found = plainCost(i, task, effort, run);
      if (found.isPresent() && !found.get().hasRate()) {
        return Optional.of(PlanCosts.without(found.get()));
      }
      // A unit that cannot fail before its replacement keeps a calendar after all.
      if (found.isEmpty()
          || found.get().costRate().simulated()
          || task.takesTime()
              && found.get().tally().preventives() > 0
              && (found.get().tally().correctives() == 0)) {
        return Optional.empty();
      }
      Evaluation own = found.get();
      means[i] = enter(task, own, sums.tasks[i]);
      sums.jobs.add(sums.tasks[i]);
      double error =
          own.costRate().error() == 0
              ? 0
              : own.costRate().error() / Math.max(own.costRate().value(), own.costRate().error());
      relativeError = Math.max(relativeError, error);
      costError += error * sums.tasks[i].cost();
      highs[i] = Math.min(1, means[i] * (1 + error) + own.availability().error());
      int index = i;
      CalendarOutage.of(task)
          .filter(any -> plant.layout().units().size() > 1)
          .ifPresent(outage -> calendars.put(index, outage));
    }
    DateAverage average = dates.get().orElseThrow();
    Optional<Approximation> down = average.of(means, calendars, TOLERANCE);
    if (down.isEmpty()) {
      return Optional.empty();
    }
    double inherited =
        effort == Effort.REPORT
            ? Math.abs(
                average.of(highs, calendars, TOLERANCE).orElseThrow().value() - down.get().value())
            : 0;
    return Optional.of(
        costs(
            sums, down.get().plus(Approximation.bounded(0, inherited)), costError, relativeError));
  }

  /** Enters the rates of a task's units, and returns the share of time that one is down. */
  private static double enter(TaskPlan task, Evaluation plain, TaskSums sums) {
    Tally tally = plain.tally();
    Costs prices = task.task().prices();
    int units = task.task().units();
    double down = 1 - plain.availability().value();
    if (Double.isFinite(tally.length())) {
      double work =
          tally.preventives() * task.preventiveTime().mean()
              + tally.correctives() * task.correctiveTime().mean();
      double cycles = units / (tally.length() + work);
      down = (tally.downtime() + work) / (tally.length() + work);
      sums.inspections = cycles * tally.inspections();
      sums.preventives = cycles * tally.preventives();
      sums.correctives = cycles * tally.correctives();
      sums.repairs = cycles * tally.repairs();
    } else if (Double.isInfinite(tally.repairs()) && plain.costRate().value() > 0) {
      sums.repairs = units * plain.costRate().value() / task.task().alone().costs().repair();
    }
    sums.failures = sums.correctives;
    sums.inspectionCost = sums.inspections * prices.inspection();
    sums.preventiveCost = sums.preventives * prices.preventive();
    sums.correctiveCost = sums.correctives * prices.corrective();
    sums.repairCost = sums.repairs * prices.repair();
    sums.downtimeCost = units * down * prices.downtime();
    return down;
  }

  private PlanCosts costs(
      PlantSums sums, Approximation down, double costError, double relativeError) {
    int units = plant.layout().units().size();
    sums.time = 1;
    sums.worth = 1;
    sums.down = down.value();
    sums.lost = down.value();
    sums.lostCost = plant.site().downtime() * down.value();
    double replaced = sums.jobs.replacements();
    DoubleFunction<Approximation> rough =
        value -> Approximation.bounded(value, Double.isFinite(value) ? relativeError * value : 0);
    Approximation up = Approximation.bounded(1 - down.value(), down.error());
    return new PlanCosts(
        new Evaluation(
            PlanCosts.tally(sums, units),
            Approximation.bounded(sums.cost(), costError + plant.site().downtime() * down.error()),
            rough.apply(units / replaced),
            rough.apply(replaced > 0 ? sums.jobs.preventives / replaced : 0),
            rough.apply(replaced > 0 ? sums.jobs.inspections / replaced : 0),
            up,
            List.of(
                Message.info(
                    "The units share nothing, so their chances of being down are combined exactly, date by date."))),
        up,
        sums);
  }
}
