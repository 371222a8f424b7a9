package org.wearbench.simulators.montecarlo;

import java.util.Optional;
import org.wearbench.core.policy.Criterion;
import org.wearbench.core.policy.PeriodicLimits;
import org.wearbench.core.policy.Rule;
import org.wearbench.support.policy.PendingOrders;

/** The pending orders of one rule in a simulation, with its sums so far. */
final class SimulatedRule extends PendingOrders {
  ReplicationSums sums;

  /** The surroundings in which its next cycle starts, or -1 if only the unit knows them. */
  int surroundings = -1;

  /** The time between inspections, if the rule has the shape {@link PeriodicLimits}; or else 0. */
  final double interval;

  /** Below this level, an inspection leads to nothing but the next one. */
  final double lowestLimit;

  SimulatedRule(Rule rule, Criterion criterion) {
    super(rule);
    Optional<PeriodicLimits> shape =
        rule.as(PeriodicLimits.class).filter(limits -> Double.isFinite(limits.interval()));
    interval = shape.map(PeriodicLimits::interval).orElse(0.0);
    lowestLimit =
        shape.map(limits -> limits.limit(Integer.MAX_VALUE)).orElse(Double.NEGATIVE_INFINITY);
    sums = new ReplicationSums(criterion);
  }
}
