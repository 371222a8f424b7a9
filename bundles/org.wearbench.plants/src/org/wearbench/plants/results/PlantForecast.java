package org.wearbench.plants.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Table;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.RandomStream;
import org.wearbench.plants.plan.Plant;
import org.wearbench.plants.plan.PlantPlan;
import org.wearbench.plants.simulation.HistoryObserver;
import org.wearbench.plants.simulation.PlantSimulator;
import org.wearbench.plants.simulation.PlantSums;
import org.wearbench.plants.simulation.UnitToday;
import org.wearbench.support.forecast.ForecastSource;
import org.wearbench.support.forecast.PeriodTotals;
import org.wearbench.support.policy.PlantRegister;

/** Simulates futures of a plant from today, for a forecast of its budget and its spares. */
public final class PlantForecast implements ForecastSource.Simulation {
  private final PlantPlan plan;
  private final List<UnitToday> inService = new ArrayList<>();
  private final Run run;

  /**
   * Futures in which the units that a register names start as it finds them, and the others new.
   */
  public PlantForecast(PlantPlan plan, Optional<Dataset> register, Run run) {
    this.plan = plan;
    this.run = run;
    register.ifPresent(
        data ->
            PlantRegister.read(data, plan.units())
                .forEach(
                    (unit, readings) -> {
                      Subject subject = plan.taskOf(unit).task().subject();
                      inService.add(
                          new UnitToday(
                              unit,
                              subject.under(readings.covariates()),
                              readings,
                              subject.belief(readings)));
                    }));
  }

  /** The spares of each stock, the stops and the lost output. */
  public static List<Table.Column> measures(Plant plant) {
    List<Table.Column> columns =
        new ArrayList<>(
            List.of(
                new Table.Column("stops", "Stops", ""),
                new Table.Column("lostOutput", "Lost output, as time at full output", "{time}")));
    plant
        .stocks()
        .forEach(
            stock ->
                columns.add(
                    new Table.Column(stock.key("spares"), "Spares from " + stock.name(), "")));
    return columns;
  }

  /** How the futures start. */
  public static List<Message> remarks(Optional<Dataset> register) {
    return List.of(
        Message.info(
            register.isPresent()
                ? "The units that the dataset names start from their last readings, which count as today's. The others start new, and the stocks are full."
                : "Every unit starts new, and the stocks are full. To start from today, name a dataset with the readings or the ages of the tagged units."));
  }

  @Override
  public long simulate(PeriodTotals totals, RandomStream random) {
    PlantSimulator simulator =
        new PlantSimulator(
                plan, random.nextLong(), plan.criterion().discountRate(), HistoryObserver.NONE, run)
            .start(inService);
    for (int period = 0; period < totals.periods().count(); period++) {
      simulator.runTo(totals.periods().end(period), Double.POSITIVE_INFINITY);
      PlantSums sums = simulator.take();
      totals.addIn(PeriodTotals.FAILURES, period, sums.jobs.failures);
      totals.addIn(PeriodTotals.REPLACEMENTS, period, sums.jobs.replacements());
      totals.addIn(PeriodTotals.COST, period, sums.cost());
      totals.addIn(PeriodTotals.FURTHER, period, sums.stops);
      totals.addIn(PeriodTotals.FURTHER + 1, period, sums.lost);
      for (int task = 0; task < sums.tasks.length; task++) {
        int stock = plan.tasks().get(task).task().stock();
        if (stock >= 0) {
          totals.addIn(PeriodTotals.FURTHER + 2 + stock, period, sums.tasks[task].spares);
        }
      }
    }
    return simulator.events() + plan.plant().layout().units().size();
  }
}
