package org.wearbench.support.law;

import org.wearbench.core.life.ParametricLife;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.RandomStream;

/**
 * ln T is normal, with mean mu and standard deviation sigma (Meeker and Escobar 1998, section 4.6).
 */
public record LognormalLife(double mu, double sigma) implements ParametricLife {
  private double score(double time) {
    return (Math.log(time) - mu) / sigma;
  }

  @Override
  public double logReliability(double time) {
    return time <= 0 ? 0 : Normal.logCdf(-score(time));
  }

  @Override
  public double logDensity(double time) {
    return time <= 0
        ? Double.NEGATIVE_INFINITY
        : Normal.logDensity(score(time)) - Math.log(sigma * time);
  }

  @Override
  public double timeScale() {
    return Math.exp(mu);
  }

  @Override
  public double quantile(double probability) {
    return Math.exp(mu + sigma * Normal.quantile(Math.max(0, probability)));
  }

  @Override
  public Approximation mean() {
    return Approximation.exact(Math.exp(mu + sigma * sigma / 2));
  }

  @Override
  public Approximation meanUpTo(double time) {
    return Double.isInfinite(time)
        ? mean()
        : Approximation.exact(
            time * reliability(time)
                + Math.exp(mu + sigma * sigma / 2 + Normal.logCdf(score(time) - sigma)));
  }

  @Override
  public double sample(RandomStream random) {
    return Math.exp(mu + sigma * random.normal());
  }

  @Override
  public ParametricLife stretched(double factor) {
    return new LognormalLife(mu + Math.log(factor), sigma);
  }
}
