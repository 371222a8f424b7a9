package org.wearbench.engine.policy;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.wearbench.core.Run;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.result.Table;
import org.wearbench.support.policy.CostBreakdown;

/** The categories into which a cost rate is split. */
public enum CostCategory {
  INSPECTION("Inspection", Costs::inspection, Tally::inspections),
  PREVENTIVE("Preventive", Costs::preventive, Tally::preventives),
  CORRECTIVE("Corrective", Costs::corrective, Tally::correctives),
  DOWNTIME("Downtime", Costs::downtime, Tally::downtime),
  REPAIR("Repair", Costs::repair, Tally::repairs);

  private final String label;
  private final ToDoubleFunction<Costs> price;
  private final ToDoubleFunction<Tally> count;

  CostCategory(String label, ToDoubleFunction<Costs> price, ToDoubleFunction<Tally> count) {
    this.label = label;
    this.price = price;
    this.count = count;
  }

  /** The cost rate under each heading: these, or those that the evaluator knows. */
  public static Map<String, Double> rates(Solution solution, Run run) {
    return solution
        .search()
        .evaluator()
        .as(CostBreakdown.class)
        .map(own -> own.costRates(solution.decision(), run))
        .orElseGet(
            () -> {
              Map<String, Double> rates = new LinkedHashMap<>();
              for (CostCategory part : values()) {
                rates.put(part.label, part.rate(solution));
              }
              return rates;
            });
  }

  static Table table(Solution solution, Run run) {
    Table.Builder table =
        Table.builder("costSplit", "Where the cost goes")
            .column("part", "Spent on", "")
            .column("costRate", "Cost rate", PolicyFigures.RATE)
            .column("share", "Share", "%");
    double whole = solution.evaluation().costRate().value();
    rates(solution, run)
        .forEach(
            (label, rate) ->
                table.row(label, rate, whole == 0 ? 0 : PolicyFigures.percent(rate / whole)));
    return table.build();
  }

  /** In a cycle that never ends, all goes on the one thing that never stops. */
  private double rate(Solution solution) {
    Tally tally = solution.evaluation().tally();
    double amount = count.applyAsDouble(tally);
    return Double.isInfinite(amount)
        ? solution.evaluation().costRate().value()
        : price.applyAsDouble(solution.task().costs()) * amount / tally.length();
  }
}
