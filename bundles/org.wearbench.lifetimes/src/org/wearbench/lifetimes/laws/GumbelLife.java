package org.wearbench.lifetimes.laws;

import org.wearbench.core.life.ParametricLife;

/**
 * R(t) = exp(−exp((t − location)/scale)) (Meeker and Escobar 1998, chapter 4). A life below 0
 * counts as 0.
 */
record GumbelLife(double location, double scale) implements ParametricLife {
  @Override
  public double logReliability(double time) {
    return -Math.exp((time - location) / scale);
  }

  @Override
  public double logDensity(double time) {
    return (time - location) / scale + logReliability(time) - Math.log(scale);
  }

  @Override
  public double hazard(double time) {
    return -logReliability(time) / scale;
  }

  @Override
  public double timeScale() {
    return Math.max(location, scale);
  }

  @Override
  public double quantile(double probability) {
    return Math.max(0, location + scale * Math.log(-Math.log1p(-Math.max(0, probability))));
  }

  @Override
  public ParametricLife stretched(double factor) {
    return new GumbelLife(location * factor, scale * factor);
  }
}
