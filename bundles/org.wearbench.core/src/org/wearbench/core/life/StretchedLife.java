package org.wearbench.core.life;

import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;

/** A life multiplied by a factor: R(t) = R₀(t/factor). */
record StretchedLife(ParametricLife base, double factor) implements ParametricLife {
  @Override
  public double logReliability(double time) {
    return base.logReliability(time / factor);
  }

  @Override
  public double logDensity(double time) {
    return base.logDensity(time / factor) - Math.log(factor);
  }

  @Override
  public double timeScale() {
    return factor * base.timeScale();
  }

  @Override
  public double quantile(double probability) {
    return factor * base.quantile(probability);
  }

  @Override
  public Approximation mean() {
    return base.mean().times(factor);
  }

  @Override
  public Approximation meanUpTo(double time) {
    return base.meanUpTo(time / factor).times(factor);
  }

  @Override
  public double sample(RandomStream random) {
    return factor * base.sample(random);
  }
}
