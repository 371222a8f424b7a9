package org.wearbench.lifetimes.laws;

import org.apache.commons.numbers.gamma.LogGamma;
import org.wearbench.core.life.ParametricLife;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.IncompleteGamma;
import org.wearbench.numerics.RandomStream;

/**
 * R(t) = Q(shape, rate·t), the regularised upper incomplete gamma function (Meeker and Escobar
 * 1998, section 5.2).
 */
record GammaLife(double shape, double rate) implements ParametricLife {
  @Override
  public double logReliability(double time) {
    return IncompleteGamma.logUpper(shape, rate * time);
  }

  @Override
  public double logDensity(double time) {
    double x = rate * time;
    return Math.log(rate)
        + (shape == 1 ? 0 : (shape - 1) * Math.log(x))
        - x
        - LogGamma.value(shape);
  }

  @Override
  public double timeScale() {
    return shape / rate;
  }

  @Override
  public Approximation mean() {
    return Approximation.exact(shape / rate);
  }

  @Override
  public Approximation meanUpTo(double time) {
    return Double.isInfinite(time)
        ? mean()
        : Approximation.exact(
            time * reliability(time)
                + shape / rate * IncompleteGamma.lower(shape + 1, rate * time));
  }

  @Override
  public double sample(RandomStream random) {
    return random.gamma(shape) / rate;
  }

  @Override
  public ParametricLife stretched(double factor) {
    return new GammaLife(shape, rate / factor);
  }
}
