package org.wearbench.engine.elements;

import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Criterion;
import org.wearbench.engine.ElementContext;
import org.wearbench.engine.ElementHandler;
import org.wearbench.engine.ElementTypes;

/** Reads prices. */
public final class CostsHandler implements ElementHandler {
  @Override
  public Built build(ElementContext context) {
    Values prices = context.element().attributes();
    Costs costs =
        new Costs(
            prices.number("inspection"),
            prices.number("preventive"),
            prices.number("corrective"),
            prices.number("downtime"),
            prices.number("repair"),
            Criterion.of(prices));
    return new Built(
        costs, (later, result) -> result.add(ElementTypes.COSTS.declaration(), prices));
  }
}
