package org.wearbench.policies.best;

import java.util.Collections;
import org.wearbench.numerics.Grids;
import org.wearbench.support.chain.LevelDistribution;

/** The best of the actions offered so far, at each node and for a new unit. */
final class CheapestActions {
  private final ParametricCosts prices;
  private final LevelDistribution newUnit;
  private final double[] values;
  private final TableAction[] actions;
  private double firstValue = Double.POSITIVE_INFINITY;
  private TableAction first = TableAction.REPLACE_NOW;

  /** Begins with replacing now, which a new unit may not do. */
  CheapestActions(ParametricCosts prices, LevelDistribution newUnit) {
    this.prices = prices;
    this.newUnit = newUnit;
    values = Grids.map(newUnit.at(), any -> prices.costs().preventive());
    actions =
        Collections.nCopies(values.length, TableAction.REPLACE_NOW).toArray(TableAction[]::new);
  }

  /** Offers an action, with what it costs at each node beyond {@link ParametricCosts#ifFailed}. */
  void offer(TableAction action, double[] gains) {
    double base = prices.ifFailed(action.visit(), action.delay());
    double tie = prices.tie();
    for (int i = 0; i < values.length; i++) {
      if (base + gains[i] < values[i] - tie) {
        values[i] = base + gains[i];
        actions[i] = action;
      }
    }
    double forNew = base + newUnit.mean(gains);
    if (forNew < firstValue - tie) {
      firstValue = forNew;
      first = action;
    }
  }

  double[] values() {
    return values;
  }

  TableAction[] actions() {
    return actions;
  }

  TableAction first() {
    return first;
  }
}
