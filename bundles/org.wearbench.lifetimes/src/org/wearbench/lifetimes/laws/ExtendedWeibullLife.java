package org.wearbench.lifetimes.laws;

import org.wearbench.core.life.ParametricLife;
import org.wearbench.core.life.WeibullLife;
import org.wearbench.numerics.Approximation;

/**
 * R(t) = 1 − defective + defective·R₀(t − location), for a Weibull law R₀: the three-parameter law,
 * and the limited failure population (Meeker and Escobar 1998, chapter 11).
 */
record ExtendedWeibullLife(WeibullLife base, double location, double defective)
    implements ParametricLife {
  @Override
  public double logReliability(double time) {
    double ofDefectives = base.logReliability(Math.max(0, time - location));
    return defective == 1 ? ofDefectives : Math.log1p(defective * Math.expm1(ofDefectives));
  }

  @Override
  public double logDensity(double time) {
    return time < location
        ? Double.NEGATIVE_INFINITY
        : Math.log(defective) + base.logDensity(time - location);
  }

  @Override
  public double timeScale() {
    return location + base.scale();
  }

  @Override
  public double quantile(double probability) {
    return probability <= 0
        ? 0
        : probability >= defective
            ? Double.POSITIVE_INFINITY
            : location + base.quantile(probability / defective);
  }

  @Override
  public Approximation meanUpTo(double time) {
    return time <= location
        ? Approximation.exact(time)
        : base.meanUpTo(time - location)
            .times(defective)
            .plus(
                Approximation.exact(
                    location + (defective == 1 ? 0 : (1 - defective) * (time - location))));
  }

  @Override
  public ParametricLife stretched(double factor) {
    return new ExtendedWeibullLife(
        new WeibullLife(base.shape(), base.scale() * factor), location * factor, defective);
  }
}
