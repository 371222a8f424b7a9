package org.wearbench.plants.search;

import java.util.ArrayList;
import java.util.List;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Method;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.OptimiserKind;
import org.wearbench.core.policy.PeriodicLimits;
import org.wearbench.core.policy.PolicyTask;
import org.wearbench.core.policy.SearchTask;
import org.wearbench.core.policy.SimulatorKind;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.subject.Wear;
import org.wearbench.plants.plan.Plant;
import org.wearbench.plants.plan.PlantPlan;
import org.wearbench.plants.plan.PlantSettings;
import org.wearbench.plants.plan.PreparedTask;
import org.wearbench.plants.plan.RowSettings;
import org.wearbench.plants.plan.TaskPlan;
import org.wearbench.support.policy.SearchGuide;
import org.wearbench.support.states.ObservedStates;
import org.wearbench.support.work.BoundedCache;

/**
 * Each task at its own optimum, as if its units stood alone: where a search starts, and what a plan
 * is measured against.
 */
public final class OwnOptima implements SearchGuide {
  /** Opportunities are first tried at these shares of a task's own age or limit. */
  private static final double[] OPPORTUNITIES = {0.4, 0.7};

  /**
   * Each own optimum is a search of its own, so a plant with more tasks starts from the middle of
   * their ranges.
   */
  private static final int MOST_TASKS = 64;

  /** Only the region of the optimum matters, and a simulated cost is flat there. */
  private static final double ROUGH_PRECISION = 0.02;

  private final Plant plant;
  private final PlantSettings settings;
  private final BoundedCache<String, Values> found = new BoundedCache<>(MOST_TASKS);

  /** Finds nothing until it is asked. */
  public OwnOptima(Plant plant, PlantSettings settings) {
    this.plant = plant;
    this.settings = settings;
  }

  /** Whether the tasks are few enough for each to be optimised. */
  public boolean affordable() {
    return plant.tasks().size() <= MOST_TASKS;
  }

  /** The given settings, with the open ones in the middle of their ranges. */
  public Values typical() {
    Values decision = settings.settings().given();
    for (Variable variable : settings.variables()) {
      if (settings.settings().unknown(variable.name()).isPresent()) {
        double[] grid = variable.grid(3);
        decision = decision.with(variable.name(), grid[grid.length / 2]);
      }
    }
    return decision;
  }

  /** A plan with every setting of its tasks at their own optima, and no opportunities. */
  public Values insteadOf(Values decision, Run run) {
    Values own = decision;
    for (PreparedTask task : plant.tasks()) {
      own = withoutOpportunities(own.with(optimum(task, true, run)), task.row());
    }
    return own;
  }

  /** A plan in which a task takes no opportunity. */
  public static Values withoutOpportunities(Values decision, RowSettings row) {
    return decision
        .with(row.key(PreparedTask.OPPORTUNITY_AGE), Double.POSITIVE_INFINITY)
        .with(row.key(PreparedTask.OPPORTUNITY_LIMIT), Double.POSITIVE_INFINITY);
  }

  @Override
  public List<Values> starts(Run run) {
    Values own = typical();
    for (PreparedTask task : affordable() ? plant.tasks() : List.<PreparedTask>of()) {
      own = own.with(optimum(task, false, run));
    }
    PlantPlan plan = PlantPlan.of(plant, own);
    own = own.with(resources(plan));
    List<Values> starts =
        new ArrayList<>(List.of(withOpportunities(own, plan, Double.POSITIVE_INFINITY)));
    for (double share : OPPORTUNITIES) {
      starts.add(withOpportunities(own, plan, share));
    }
    return starts.stream().distinct().toList();
  }

  @Override
  public List<String> calendars(Run run) {
    Values typical = typical();
    List<String> names = new ArrayList<>();
    for (TaskPlan task : PlantPlan.of(plant, typical).tasks()) {
      if (!task.driftsFreely() || task.inspects() && task.opportunistic()) {
        task.task().alone().policy().variables().stream()
            .map(variable -> task.task().row().key(variable.name()))
            .filter(
                name ->
                    typical.has(name)
                        && Double.isFinite(task.firstVisit())
                        && typical.number(name) == task.firstVisit())
            .findFirst()
            .ifPresent(names::add);
      }
    }
    return names.stream().distinct().toList();
  }

  private Values withOpportunities(Values own, PlantPlan plan, double share) {
    Values decision = own;
    for (TaskPlan task : plan.tasks()) {
      RowSettings row = task.task().row();
      if (row.isOpen(PreparedTask.OPPORTUNITY_AGE)) {
        decision = decision.with(row.key(PreparedTask.OPPORTUNITY_AGE), share * task.cycle());
      }
      if (row.isOpen(PreparedTask.OPPORTUNITY_LIMIT)) {
        Wear wear = ObservedStates.levelOf(task.subject()).orElseThrow();
        double limit =
            Math.min(
                wear.threshold(),
                task.rule()
                    .as(PeriodicLimits.class)
                    .map(rule -> rule.limit(1))
                    .orElse(wear.threshold()));
        double level =
            share > 1 || Double.isInfinite(limit)
                ? wear.threshold()
                : wear.start() + share * Math.max(0, limit - wear.start());
        decision =
            decision.with(row.key(PreparedTask.OPPORTUNITY_LIMIT), wear.direction().orient(level));
      }
    }
    return decision;
  }

  /**
   * The mean number of members at work, or of spares on order, and two standard deviations of a
   * Poisson count.
   */
  private Values resources(PlantPlan plan) {
    double[] work = new double[plant.crews().size()];
    double[] orders = new double[plant.stocks().size()];
    for (TaskPlan task : plan.tasks()) {
      double jobs = task.task().units() / task.cycle();
      if (task.task().crew() >= 0) {
        work[task.task().crew()] +=
            jobs * (task.preventiveTime().mean() + task.correctiveTime().mean()) / 2
                + (task.inspects()
                    ? task.task().units()
                        * task.inspectionTime().mean()
                        / (task.firstVisit() + task.inspectionTime().mean())
                    : 0);
      }
      if (task.task().stock() >= 0) {
        orders[task.task().stock()] += jobs * plan.leadTime(task);
      }
    }
    return counts(plant.crews(), PlantSettings.SIZE, work, 1)
        .with(counts(plant.stocks(), PlantSettings.LEVEL, orders, 0));
  }

  private static Values counts(List<RowSettings> rows, String name, double[] means, int least) {
    Values counts = Values.NONE;
    for (int i = 0; i < means.length; i++) {
      counts =
          rows.get(i).isOpen(name)
              ? counts.with(
                  rows.get(i).key(name),
                  Math.max(least, Math.ceil(means[i] + 2 * Math.sqrt(means[i]))))
              : counts;
    }
    return counts;
  }

  /**
   * The best values of a task's open settings, or of all; none where its policy cannot be optimised
   * alone.
   */
  private Values optimum(PreparedTask task, boolean all, Run run) {
    Settings own = task.alone().settings();
    for (Variable variable : all ? task.alone().policy().variables() : List.<Variable>of()) {
      if (own.unknown(variable.name()).isEmpty()) {
        own =
            own.finding(
                Unknown.of(task.kind().declaration().parameter(variable.name()).orElseThrow()));
      }
    }
    Settings open = own;
    if (open.unknowns().isEmpty()) {
      return Values.NONE;
    }
    return found.get(
        plant.tasks().indexOf(task) + " " + open.given(),
        () -> {
          try {
            return task.row().qualified(search(task, open, run));
          } catch (Problem notAlone) {
            return Values.NONE;
          }
        });
  }

  private static Values search(PreparedTask task, Settings open, Run run) {
    Costs prices = task.alone().costs();
    Costs longRun =
        new Costs(
            prices.inspection(),
            prices.preventive(),
            prices.corrective(),
            prices.downtime(),
            prices.repair());
    PolicyTask alone =
        new PolicyTask(
            task.named(), longRun, task.kind().prepare(task.named(), longRun, open, run), open);
    SimulatorKind simulator = Method.preferred(ExtensionPoint.SIMULATORS, alone, run);
    Values options = Settings.defaults(simulator.declaration()).given();
    SearchTask search =
        new SearchTask(
            alone.policy().variables().stream()
                .flatMap(
                    variable ->
                        open
                            .unknown(variable.name())
                            .map(bounds -> variable.within(bounds.min(), bounds.max()))
                            .stream())
                .toList(),
            open.given(),
            simulator.open(
                alone,
                options.has("precision") ? options.with("precision", ROUGH_PRECISION) : options,
                run));
    OptimiserKind optimiser = Method.preferred(ExtensionPoint.OPTIMISERS, search, run);
    return optimiser
        .optimise(search, Settings.defaults(optimiser.declaration()).given(), run)
        .decision();
  }
}
