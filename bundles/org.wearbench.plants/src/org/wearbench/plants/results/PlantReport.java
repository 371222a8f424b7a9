package org.wearbench.plants.results;

import java.util.Locale;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.result.Cell;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.Detection;
import org.wearbench.numerics.Approximation;
import org.wearbench.plants.costing.PlanCosts;
import org.wearbench.plants.costing.PlantCosting;
import org.wearbench.plants.layout.PlantOutput;
import org.wearbench.plants.plan.Plant;
import org.wearbench.plants.plan.PlantPlan;
import org.wearbench.plants.plan.RowSettings;
import org.wearbench.plants.plan.TaskPlan;
import org.wearbench.plants.search.OwnOptima;

/** All that a planner is shown of one plan, beyond the figures that any policy has. */
public record PlantReport(
    Plant plant, PlantCosting costing, OwnOptima optima, Values decision, Run run) {
  /** The time down is called uncertain from this relative standard error. */
  private static final double UNCERTAIN = 0.1;

  /** Without a year, the detail covers about so many of the shortest cycles. */
  private static final double CYCLES = 4;

  /** Adds it to a result. */
  public void describe(ResultBuilder result) {
    PlantPlan plan = PlantPlan.of(plant, decision);
    PlanCosts costs = costing.report(decision, run);
    PlantWarnings.of(plan).forEach(result::add);
    Approximation production = output(plan, costs, result);
    if (plant.setUp() > 0 || plan.tasks().stream().anyMatch(TaskPlan::opportunistic)) {
      result.info(
          "A stop comes every "
              + result.units().show(costs.sums().time / costs.sums().stops, "{time}")
              + " on average, and replaces "
              + Digits.of(costs.sums().jobs.replacements() / Math.max(1, costs.sums().stops), 3)
              + " units.");
    }
    PlanTables tables = new PlanTables(plan, decision, costs.sums());
    tables.describe(result);
    savings(costs.evaluation().costRate(), result);

    double usual =
        plant
            .year()
            .orElseGet(
                () ->
                    CYCLES
                        * plan.tasks().stream().mapToDouble(TaskPlan::cycle).min().orElseThrow());
    double span = Math.min(usual, plan.criterion().horizon());
    String period =
        plant.year().isPresent() && span == usual
            ? "one year"
            : "a period of " + result.units().show(span, "{time}");
    if (plant.year().isEmpty()) {
      result.info(
          "The study does not say how long a year is, so the spread and the timeline cover "
              + period
              + ". Give it a timeUnit such as h, or usePerYear.");
    }
    new YearlyDetail(plan, span, run)
        .describe(
            period,
            tables,
            Math.max(
                0,
                1 - production.value() - PlantOutput.of(plant.layout(), plan.demand()).leastLoss()),
            result);
    if (!plan.crews().isEmpty()) {
      result.add(tables.crewLoads());
    }
    result.add(Timeline.of(plan, span, period, run));
  }

  private Approximation output(PlantPlan plan, PlanCosts reported, ResultBuilder result) {
    PlanCosts costs = costing.simulation().withRareOutages(plan, reported, run);
    Approximation up = costs.evaluation().availability();
    Approximation down =
        new Approximation(costs.sums().down / costs.sums().time, up.error(), up.simulated());
    boolean onDemand =
        plan.tasks().stream().anyMatch(task -> task.subject().detection() == Detection.HIDDEN);
    result
        .add(Quantity.of("availability", "Availability", "", up))
        .add(Quantity.of("production", "Production", "", costs.production()))
        .add(
            Quantity.of(
                "unavailability",
                onDemand ? "Mean chance of failure on demand" : "Unavailability",
                "",
                down));
    if (down.simulated() && down.error() > UNCERTAIN * down.value()) {
      String text =
          "The system is down too seldom for the simulation to say how often: the share is "
              + Digits.of(down.value(), 2)
              + ", with a standard error of "
              + Digits.of(down.error(), 2)
              + ". Raise the simulator's maxEvents for more.";
      result.add(onDemand ? Message.warning(text) : Message.info(text));
    }
    return costs.production();
  }

  private void savings(Approximation rate, ResultBuilder result) {
    Table.Builder table =
        Table.builder("savings", "The saving over simpler plans, with the same crews and stocks")
            .column("plan", "Plan", "")
            .column("costRate", "Cost rate", PlanTables.RATE)
            .column("error", "Error", PlanTables.RATE)
            .column("saving", "This plan saves", "%");
    Values plain = decision;
    for (RowSettings row : plant.taskRows()) {
      plain = OwnOptima.withoutOpportunities(plain, row);
    }
    PolicyKind idle = run.catalogue().get(ExtensionPoint.POLICIES, "run-to-failure").kind();
    Settings none = Settings.defaults(idle.declaration());
    compare(
        "savingOverFailure",
        "running to failure",
        PlantPlan.of(
            plant,
            plain,
            task -> idle.prepare(task.subject(), task.prices(), none, run).rule(Values.NONE)),
        rate,
        table,
        result);
    if (optima.affordable()) {
      compare(
          "savingOverOwnOptima",
          "each part at its own optimum",
          PlantPlan.of(plant, optima.insteadOf(decision, run)),
          rate,
          table,
          result);
    }
    result.add(table.build());
  }

  private void compare(
      String name,
      String label,
      PlantPlan other,
      Approximation rate,
      Table.Builder table,
      ResultBuilder result) {
    Approximation cost = other.equals(PlantPlan.of(plant, decision)) ? rate : costOf(other);
    String heading = label.substring(0, 1).toUpperCase(Locale.ROOT) + label.substring(1);
    if (Double.isFinite(cost.value()) && cost.value() > 0) {
      double ratio = rate.value() / cost.value();
      table.row(heading, cost.value(), cost.error(), 100 * (1 - ratio));
      result.add(
          Quantity.of(
              name,
              "Share saved over " + label,
              "",
              new Approximation(
                  1 - ratio,
                  cost == rate ? 0 : Math.hypot(rate.error(), ratio * cost.error()) / cost.value(),
                  rate.simulated() || cost.simulated())));
    } else {
      table.row(Cell.of(heading), Cell.EMPTY, Cell.EMPTY, Cell.EMPTY);
    }
  }

  /** A simpler plan that cannot be costed must not cost the user the result. */
  private Approximation costOf(PlantPlan other) {
    try {
      return (costing == costing.simulation() ? costing.simulation().forComparison() : costing)
          .cost(other, Evaluator.Effort.REPORT, run)
          .evaluation()
          .costRate();
    } catch (Problem unsuited) {
      return Approximation.exact(Double.POSITIVE_INFINITY);
    }
  }
}
