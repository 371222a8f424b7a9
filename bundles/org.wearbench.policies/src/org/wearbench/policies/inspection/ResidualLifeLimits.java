package org.wearbench.policies.inspection;

import org.wearbench.core.Run;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.chain.ShockExposure;
import org.wearbench.support.chain.WearChain;

/**
 * Turns a mean residual life into the level at which a unit of some age has no more than that left.
 * Thread-safe.
 */
interface ResidualLifeLimits {
  /** That level, on the model's scale. */
  double level(double age, double residualLife);

  /** The age from which the answers stay the same; 0 if they never depend on age. */
  double lastAge();

  /** Whether those levels never rise with age. */
  boolean falling();

  /** Whether they are interpolated in a coarse table. */
  boolean tabulated();

  static ResidualLifeLimits of(Subject subject, Wear wear, Run run) {
    return subject
        .as(DirectWear.class)
        .map(direct -> direct.shocks().orElse(ShockExposure.CALM))
        .filter(rates -> WearChain.objection(wear, rates).isEmpty())
        .<ResidualLifeLimits>map(rates -> ChainResidualLifeLimits.of(wear, rates))
        .orElseGet(() -> new TabulatedResidualLifeLimits(subject, wear, run));
  }
}
