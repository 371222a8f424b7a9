package org.wearbench.processes.modulated;

import java.util.function.DoubleFunction;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.IncompleteGamma;
import org.wearbench.processes.trend.Increments;

/**
 * The time to rise by a gap: the gamma chance of being short of it, averaged over the shape that
 * the regimes gain.
 *
 * @param rules the rule for that average at each time
 */
record RegimePassage(
    RegimeParameters regimes, double[] chances, double gap, DoubleFunction<ShapeMixture> rules)
    implements LifeLaw {
  static final double TOLERANCE = 1e-8;

  @Override
  public double reliability(double time) {
    double scaled = regimes.rate() * gap;
    double slowest = IncompleteGamma.lower(regimes.slowest() * time, scaled);
    double fastest = IncompleteGamma.lower(regimes.fastest() * time, scaled);
    if (slowest - fastest <= Math.ulp(1.0)) {
      return fastest;
    }
    ShapeMixture rule = rules.apply(time);
    return Math.max(
        fastest,
        Math.min(
            slowest,
            Increments.total(
                rule.average(
                    chances,
                    Grids.map(rule.shapes(), shape -> IncompleteGamma.lower(shape, scaled))))));
  }

  @Override
  public Approximation reliabilityWithError(double time) {
    return Approximation.bounded(reliability(time), TOLERANCE);
  }

  @Override
  public double timeScale() {
    return regimes.timeScale(gap);
  }
}
