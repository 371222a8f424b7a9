package org.wearbench.support.policy;

import java.util.Map;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Values;

/** A capability of an evaluator: it knows causes of cost that a tally of one cycle does not. */
public interface CostBreakdown {
  /** The cost rate of a decision under each heading, in the order in which to show them. */
  Map<String, Double> costRates(Values decision, Run run);
}
