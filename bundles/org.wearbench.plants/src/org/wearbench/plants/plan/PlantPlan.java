package org.wearbench.plants.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Criterion;
import org.wearbench.core.policy.Rule;
import org.wearbench.support.policy.MaintainedUnit;

/** A plant with every setting decided. */
public record PlantPlan(
    Plant plant,
    List<TaskPlan> tasks,
    List<Crew> crews,
    List<Stock> stocks,
    OptionalDouble demand,
    boolean agesOnlyWhileRunning) {
  /** People who each do one job at a time. */
  public record Crew(String name, int size, double wage) {}

  /** Spares, of which one is ordered for each that a job asks for. */
  public record Stock(String name, int level, JobTime leadTime, double holding) {}

  /** The plan that a decision makes. */
  public static PlantPlan of(Plant plant, Values decision) {
    return of(plant, decision, task -> task.rule(decision));
  }

  /** The same with other rules. */
  public static PlantPlan of(Plant plant, Values decision, Function<PreparedTask, Rule> rules) {
    return new PlantPlan(
        plant,
        plant.tasks().stream()
            .map(task -> TaskPlan.of(plant, task, rules.apply(task), decision))
            .toList(),
        plant.crews().stream()
            .map(
                row ->
                    new Crew(
                        row.name(),
                        decision.integer(row.key(PlantSettings.SIZE)),
                        decision.number(row.key("wage"))))
            .toList(),
        plant.stocks().stream()
            .map(
                row ->
                    new Stock(
                        row.name(),
                        decision.integer(row.key(PlantSettings.LEVEL)),
                        row.checked(
                            () -> plant.time("leadTime", decision.text(row.key("leadTime")))),
                        decision.number(row.key("holding"))))
            .toList(),
        decision.optionalNumber(Plant.DEMAND),
        decision.text(Plant.AGEING).equals(Plant.RUNNING));
  }

  /** How its cost is judged. */
  public Criterion criterion() {
    return plant.site().criterion();
  }

  /** The task of a unit. */
  public TaskPlan taskOf(int unit) {
    return tasks.get(plant.taskOf(unit));
  }

  /** The mean lead time of a task's spares. */
  public double leadTime(TaskPlan task) {
    return task.task().stock() < 0 ? 0 : stocks.get(task.task().stock()).leadTime().mean();
  }

  /**
   * Whether, in the long run, any units are as likely to be the ones that are down as any others.
   * They are if all are alike, keep no calendar, and fare the same wherever they stand.
   */
  public boolean exchangeable() {
    TaskPlan task = tasks.get(0);
    return tasks.size() == 1
        && task.driftsFreely()
        && !task.opportunistic()
        && task.subject().timeStep() == 0
        && !agesOnlyWhileRunning
        && demand.isEmpty();
  }

  /** Roughly the events in a unit of time. */
  public double eventRate() {
    return tasks.stream().mapToDouble(TaskPlan::eventRate).sum();
  }

  /** Its units, each with its rule. */
  public List<MaintainedUnit> units() {
    return IntStream.range(0, plant.layout().units().size())
        .mapToObj(
            unit -> {
              TaskPlan task = taskOf(unit);
              Optional<MaintainedUnit.Spares> spares =
                  Optional.of(task.task().stock())
                      .filter(stock -> stock >= 0)
                      .map(stocks::get)
                      .map(
                          stock ->
                              new MaintainedUnit.Spares(
                                  stock.name(), stock.level(), stock.leadTime().mean()));
              return new MaintainedUnit(
                  plant.layout().units().get(unit).name(),
                  task.task().row().name(),
                  task.task().subject(),
                  task.rule(),
                  task.opportunityAge(),
                  task.opportunityLimit(),
                  plant.zoneOf(unit),
                  spares);
            })
        .toList();
  }
}
