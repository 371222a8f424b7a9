package org.wearbench.core.law;

import org.wearbench.numerics.Approximation;

/** R(age + t) / R(age), in logarithms so that it holds far into the tail. */
record ResidualLife(LifeLaw whole, double age) implements LifeLaw {
  @Override
  public double logReliability(double time) {
    double survived = whole.logReliability(age);
    return survived == Double.NEGATIVE_INFINITY
        ? survived
        : Math.min(0, whole.logReliability(age + time) - survived);
  }

  @Override
  public double reliability(double time) {
    return Math.exp(logReliability(time));
  }

  @Override
  public double failure(double time) {
    return -Math.expm1(logReliability(time));
  }

  @Override
  public Approximation reliabilityWithError(double time) {
    Approximation later = whole.reliabilityWithError(age + time);
    double share = reliability(time);
    double error = later.error() + share * whole.reliabilityWithError(age).error();
    return new Approximation(
        share, error == 0 ? 0 : Math.min(1, error / whole.reliability(age)), later.simulated());
  }

  @Override
  public Approximation mean() {
    return Double.isInfinite(whole.mean().value()) ? whole.mean() : LifeLaw.super.mean();
  }

  @Override
  public double timeScale() {
    return whole.timeScale();
  }
}
