package org.wearbench.policies.best;

import java.util.Collections;
import org.wearbench.numerics.Grids;
import org.wearbench.support.chain.Mass;

/** The best of the actions offered so far, at each node and for a new unit. */
final class Choice {
  private final Prices prices;
  private final Mass newUnit;
  private final double[] values;
  private final Action[] actions;
  private double firstValue = Double.POSITIVE_INFINITY;
  private Action first = Action.REPLACE_NOW;

  /** Begins with replacing now, which a new unit may not do. */
  Choice(Prices prices, Mass newUnit) {
    this.prices = prices;
    this.newUnit = newUnit;
    values = Grids.map(newUnit.at(), any -> prices.costs().preventive());
    actions = Collections.nCopies(values.length, Action.REPLACE_NOW).toArray(Action[]::new);
  }

  /** Offers an action, with what it costs at each node beyond {@link Prices#ifFailed}. */
  void offer(Action action, double[] gains) {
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

  Action[] actions() {
    return actions;
  }

  Action first() {
    return first;
  }
}
