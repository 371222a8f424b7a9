package org.wearbench.processes.law;

import org.apache.commons.numbers.gamma.LogGamma;
import org.wearbench.core.law.Law;
import org.wearbench.numerics.IncompleteGamma;
import org.wearbench.numerics.RandomStream;

/** A level plus a gamma variable of density rate^shape·x^(shape−1)·exp(−rate·x)/Γ(shape). */
public record GammaLaw(double level, double shape, double rate) implements Law {
  @Override
  public double logDensity(double x) {
    double scaled = rate * (x - level);
    return scaled <= 0 || shape == 0
        ? Double.NEGATIVE_INFINITY
        : (shape - 1) * Math.log(scaled) - scaled - LogGamma.value(shape) + Math.log(rate);
  }

  @Override
  public double below(double x) {
    return IncompleteGamma.lower(shape, rate * (x - level));
  }

  @Override
  public double above(double x) {
    return IncompleteGamma.upper(shape, rate * (x - level));
  }

  @Override
  public double logBelow(double x) {
    return IncompleteGamma.logLower(shape, rate * (x - level));
  }

  @Override
  public double quantile(double probability) {
    return shape == 0
        ? level
        : level + QuantileSearch.of(new GammaLaw(0, shape, 1), probability, shape) / rate;
  }

  @Override
  public double sample(RandomStream random) {
    return level + random.gamma(shape) / rate;
  }
}
