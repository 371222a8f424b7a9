package org.wearbench.lifetimes.laws;

import org.wearbench.core.life.ParametricLife;

/** R(t) = exp(−shape·(exp(rate·t) − 1)). */
record GompertzLife(double shape, double rate) implements ParametricLife {
  @Override
  public double logReliability(double time) {
    return -shape * Math.expm1(rate * time);
  }

  @Override
  public double logDensity(double time) {
    return Math.log(shape * rate) + rate * time + logReliability(time);
  }

  @Override
  public double hazard(double time) {
    return shape * rate * Math.exp(rate * time);
  }

  @Override
  public double timeScale() {
    return quantile(0.5);
  }

  @Override
  public double quantile(double probability) {
    return Math.log1p(-Math.log1p(-Math.max(0, probability)) / shape) / rate;
  }

  @Override
  public ParametricLife stretched(double factor) {
    return new GompertzLife(shape, rate / factor);
  }
}
