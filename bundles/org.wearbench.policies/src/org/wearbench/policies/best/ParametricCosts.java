package org.wearbench.policies.best;

import org.wearbench.core.policy.Costs;
import org.wearbench.core.subject.Detection;
import org.wearbench.numerics.Grids;

/**
 * The costs to the end of a cycle, less a trial cost rate for its time (Dinkelbach 1967). The least
 * of these is 0 for a new unit exactly when the trial rate is the least possible.
 */
record ParametricCosts(Costs costs, Detection detection, double rate) {
  ParametricCosts at(double other) {
    return new ParametricCosts(costs, detection, other);
  }

  /** What a visit after a delay costs if the unit fails at once. */
  double ifFailed(TableAction.Visit visit, double delay) {
    boolean paid = visit == TableAction.Visit.INSPECT && detection == Detection.HIDDEN;
    return costs.corrective()
        + (paid ? costs.inspection() : 0)
        + (detection == Detection.EVIDENT ? 0 : (costs.downtime() - rate) * delay);
  }

  /** What each unit of time at work adds to that. */
  double uptime() {
    return detection == Detection.EVIDENT ? -rate : -costs.downtime();
  }

  /** What finding the unit at work adds to that, given the values of going on from each level. */
  double[] ifWorking(TableAction.Visit visit, double[] values) {
    double inspection = detection == Detection.HIDDEN ? 0 : costs.inspection();
    return Grids.map(
        values,
        value ->
            (visit == TableAction.Visit.INSPECT ? value + inspection : costs.preventive())
                - costs.corrective());
  }

  /** A gain below this is rounding, and does not displace a plainer action. */
  double tie() {
    return 1e-9 * Math.max(costs.corrective(), costs.preventive());
  }
}
