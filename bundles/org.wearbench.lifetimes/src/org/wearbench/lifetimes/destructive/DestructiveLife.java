package org.wearbench.lifetimes.destructive;

import org.wearbench.core.life.ParametricLife;
import org.wearbench.numerics.Normal;

/**
 * F(t) = Φ((speed·t^exponent − gap)/sd): the chance that a specimen's value at t is past the
 * threshold. The share that is past it when new fails at once.
 *
 * @param gap from the start to the threshold, in the direction of the slope
 */
record DestructiveLife(double gap, double speed, double exponent, double sd)
    implements ParametricLife {
  private double score(double time) {
    return (speed * Math.pow(time, exponent) - gap) / sd;
  }

  @Override
  public double logReliability(double time) {
    return Normal.logCdf(-score(time));
  }

  @Override
  public double logDensity(double time) {
    return Normal.logDensity(score(time))
        + Math.log(speed * exponent / sd)
        + (exponent == 1 ? 0 : (exponent - 1) * Math.log(time));
  }

  @Override
  public double timeScale() {
    return Math.pow(Math.max(gap, sd) / speed, 1 / exponent);
  }

  @Override
  public double quantile(double probability) {
    return Math.pow(
        Math.max(0, gap + sd * Normal.quantile(Math.max(0, probability))) / speed, 1 / exponent);
  }
}
