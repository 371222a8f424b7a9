package org.wearbench.plants;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.SearchTask;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.Subject;
import org.wearbench.plants.costing.ExactCosting;
import org.wearbench.plants.costing.PlantCosting;
import org.wearbench.plants.costing.SimulatedCosting;
import org.wearbench.plants.plan.Plant;
import org.wearbench.plants.plan.PlantPlan;
import org.wearbench.plants.plan.PlantSettings;
import org.wearbench.plants.results.PlanTables;
import org.wearbench.plants.results.PlantForecast;
import org.wearbench.plants.results.PlantReport;
import org.wearbench.plants.results.PlantWarnings;
import org.wearbench.plants.search.OwnOptima;
import org.wearbench.plants.search.PlanSearch;
import org.wearbench.support.forecast.ForecastSource;
import org.wearbench.support.policy.CompositePolicy;
import org.wearbench.support.policy.MaintainedUnit;
import org.wearbench.support.work.BoundedCache;

/** A prepared plant, as the engine and the analyses see it. */
final class PlantPolicy implements CompositePolicy, ForecastSource {
  private static final int MOST_CLAUSES = 12;

  private final Plant plant;
  private final PlantSettings settings;
  private final OwnOptima optima;
  private final BoundedCache<Values, PlantCosting> sized = new BoundedCache<>(1);

  PlantPolicy(Plant plant) {
    this.plant = plant;
    settings = PlantSettings.of(plant);
    optima = new OwnOptima(plant, settings);
  }

  @Override
  public Settings settings() {
    return settings.settings();
  }

  @Override
  public Declaration declaration() {
    return new Declaration("Plant", "", settings.shown());
  }

  @Override
  public List<Variable> variables() {
    return settings.variables();
  }

  @Override
  public Rule rule(Values decision) {
    return (belief, plan) -> {
      throw wholeSubject();
    };
  }

  @Override
  public Subject subject(Subject named) {
    if (named != plant.subject()) {
      throw wholeSubject();
    }
    return named;
  }

  private static Problem wholeSubject() {
    return new Problem(
        "subject",
        "A plant has a rule for each unit and none for the whole, so this does not apply to it. Name the policy of one component.");
  }

  @Override
  public String instruction(Values decision, Units units) {
    List<String> clauses = new ArrayList<>();
    PlantPlan plan = PlantPlan.of(plant, decision);
    plan.tasks()
        .forEach(
            task ->
                clauses.add(
                    PlanTables.instruction(task.task(), decision, units)
                        + " ("
                        + task.task().row().name()
                        + ")"));
    plan.crews()
        .forEach(
            crew -> clauses.add("keep " + Digits.of(crew.size()) + " in the crew " + crew.name()));
    plan.stocks()
        .forEach(
            stock ->
                clauses.add("keep " + Digits.of(stock.level()) + " in the stock " + stock.name()));
    List<String> distinct = clauses.stream().distinct().toList();
    return distinct.size() > MOST_CLAUSES
        ? "follow the " + Digits.of(plant.taskRows().size()) + " tasks in its table"
        : String.join("; ", distinct);
  }

  @Override
  public List<Message> warnings() {
    return PlantWarnings.beforeRunning(PlantPlan.of(plant, optima.typical()));
  }

  @Override
  public Evaluator simulation(double precision, double maxEvents) {
    return new SimulatedCosting(plant, optima, precision, maxEvents);
  }

  @Override
  public Optional<String> objectionToExact() {
    return ExactCosting.objection(plant, optima.typical(), plant.run());
  }

  @Override
  public Evaluator exact() {
    return new ExactCosting(plant, optima, plant.run());
  }

  @Override
  public Evaluator in(StudyView version, Solution solution, Run run) {
    return costingOf(plant.in(version, run), solution, run);
  }

  @Override
  public Evaluator knowing(StudyView version, Solution solution, Run run) {
    return costingOf(plant.preparedFor(version, run), solution, run);
  }

  @Override
  public Values improve(SearchTask search, Values start, Run run) {
    return PlanSearch.near(start, search, optima, run);
  }

  private Evaluator costingOf(Plant truth, Solution solution, Run run) {
    PlantCosting own =
        sized.get(
            solution.decision(),
            () ->
                solution
                    .search()
                    .evaluator()
                    .near(solution.decision(), run)
                    .as(PlantCosting.class)
                    .orElseGet(() -> new SimulatedCosting(plant, optima)));
    return own.on(truth, run);
  }

  @Override
  public List<MaintainedUnit> units(Values decision) {
    return PlantPlan.of(plant, decision).units();
  }

  @Override
  public void describe(Solution solution, Run run, ResultBuilder result) {
    solution
        .search()
        .evaluator()
        .as(PlantCosting.class)
        .ifPresent(
            costing ->
                new PlantReport(plant, costing, optima, solution.decision(), run).describe(result));
  }

  @Override
  public List<Table.Column> furtherMeasures() {
    return PlantForecast.measures(plant);
  }

  @Override
  public List<Message> remarks(Optional<Dataset> register) {
    return PlantForecast.remarks(register);
  }

  @Override
  public Simulation simulation(
      StudyView version, Values decision, Optional<Dataset> register, Run run) {
    return new PlantForecast(PlantPlan.of(plant.in(version, run), decision), register, run);
  }
}
