package org.wearbench.lifetimes.laws;

import org.wearbench.core.life.ParametricLife;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.RandomStream;

/**
 * R(t) = 1 − Φ((t − centre)/sd) (Meeker and Escobar 1998, chapter 4). A life below 0 counts as 0.
 */
record NormalLife(double centre, double sd) implements ParametricLife {
  @Override
  public double logReliability(double time) {
    return Normal.logCdf((centre - time) / sd);
  }

  @Override
  public double logDensity(double time) {
    return Normal.logDensity((time - centre) / sd) - Math.log(sd);
  }

  @Override
  public double timeScale() {
    return Math.max(centre, sd);
  }

  @Override
  public double quantile(double probability) {
    return Math.max(0, centre + sd * Normal.quantile(Math.max(0, probability)));
  }

  @Override
  public Approximation mean() {
    return Approximation.exact(centre * reliability(0) + sd * Normal.density(centre / sd));
  }

  @Override
  public Approximation meanUpTo(double time) {
    return Double.isInfinite(time) ? mean() : ParametricLife.super.meanUpTo(time);
  }

  @Override
  public double sample(RandomStream random) {
    return Math.max(0, centre + sd * random.normal());
  }

  @Override
  public ParametricLife stretched(double factor) {
    return new NormalLife(centre * factor, sd * factor);
  }
}
