package org.wearbench.simulators.montecarlo;

import org.wearbench.core.policy.Criterion;
import org.wearbench.core.policy.Rule;
import org.wearbench.support.policy.PendingOrders;

/** The pending orders of one rule in a simulation, with its sums so far. */
final class SimulatedRule extends PendingOrders {
  ReplicationSums sums;

  /** The surroundings in which its next cycle starts, or -1 if only the unit knows them. */
  int surroundings = -1;

  SimulatedRule(Rule rule, Criterion criterion) {
    super(rule);
    sums = new ReplicationSums(criterion);
  }
}
