package org.wearbench.core.law;

import org.wearbench.numerics.Normal;
import org.wearbench.numerics.RandomStream;

/** The normal law, with its tails in logarithms. */
record NormalLaw(double mean, double sd) implements Law {
  @Override
  public double logDensity(double x) {
    return Normal.logDensity((x - mean) / sd) - Math.log(sd);
  }

  @Override
  public double below(double x) {
    return Normal.cdf((x - mean) / sd);
  }

  @Override
  public double above(double x) {
    return Normal.cdf((mean - x) / sd);
  }

  @Override
  public double logBelow(double x) {
    return Normal.logCdf((x - mean) / sd);
  }

  @Override
  public double quantile(double probability) {
    return mean + sd * Normal.quantile(probability);
  }

  @Override
  public double sample(RandomStream random) {
    return mean + sd * random.normal();
  }
}
