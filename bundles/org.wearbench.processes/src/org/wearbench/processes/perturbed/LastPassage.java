package org.wearbench.processes.perturbed;

import org.wearbench.core.law.Law;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.numerics.Quadrature;

/**
 * The last time that a path is below a level: P(L ≤ t) = E[1 − exp(−ρ(D(t) − gap)); D(t) &gt; gap].
 */
record LastPassage(
    MarkovDegradation process,
    MarkovDegradation falling,
    double fallRate,
    double gap,
    double timeScale)
    implements LifeLaw {
  private static final double TOLERANCE = 1e-8;

  @Override
  public double reliability(double time) {
    return time <= 0 ? 1 : Math.min(1, process.transition(0, 0, time).below(gap) + comesBack(time));
  }

  /**
   * The chance of being beyond the level and returning to it later; as an integral where the closed
   * form underflows.
   */
  private double comesBack(double time) {
    Law rise = falling.transition(0, 0, time);
    double direct = rise.above(gap);
    if (direct >= Double.MIN_NORMAL) {
      return Math.exp(fallRate * gap + Math.log(direct));
    }
    Law level = process.transition(0, 0, time);
    return Quadrature.integrate(
            share -> Math.exp(level.logDensity(gap - Math.log(share) / fallRate)) / fallRate,
            TOLERANCE,
            0,
            1)
        .value();
  }
}
