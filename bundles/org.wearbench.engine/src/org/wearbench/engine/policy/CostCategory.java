package org.wearbench.engine.policy;

import java.util.function.ToDoubleFunction;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.result.Table;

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

  static Table table(Solution solution) {
    Table.Builder table =
        Table.builder("costSplit", "Where the cost goes")
            .column("part", "Spent on", "")
            .column("costRate", "Cost rate", PolicyFigures.RATE)
            .column("share", "Share", "%");
    double whole = solution.evaluation().costRate().value();
    for (CostCategory part : values()) {
      table.row(
          part.label,
          part.rate(solution),
          whole == 0 ? 0 : PolicyFigures.percent(part.rate(solution) / whole));
    }
    return table.build();
  }

  public String label() {
    return label;
  }

  /** In a cycle that never ends, all goes on the one thing that never stops. */
  public double rate(Solution solution) {
    Tally tally = solution.evaluation().tally();
    double amount = count.applyAsDouble(tally);
    return Double.isInfinite(amount)
        ? solution.evaluation().costRate().value()
        : price.applyAsDouble(solution.task().costs()) * amount / tally.length();
  }
}
