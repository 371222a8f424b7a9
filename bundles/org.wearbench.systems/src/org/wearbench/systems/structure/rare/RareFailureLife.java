package org.wearbench.systems.structure.rare;

import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;

/** An exponential life whose rate was found by importance sampling. */
public final class RareFailureLife implements LifeLaw {
  private final RepairCycles.Rate rate;

  RareFailureLife(RepairCycles.Rate rate) {
    this.rate = rate;
  }

  /** The relative standard error of its rate. */
  public double error() {
    return rate.error();
  }

  @Override
  public double logReliability(double time) {
    return rate.value() == 0 ? 0 : -rate.value() * time;
  }

  @Override
  public double reliability(double time) {
    return Math.exp(logReliability(time));
  }

  @Override
  public double failure(double time) {
    return 0 - Math.expm1(logReliability(time));
  }

  @Override
  public double density(double time) {
    return rate.value() * reliability(time);
  }

  /** A new system needs about the lag to reach its rate, which adds to the sampling error. */
  @Override
  public Approximation reliabilityWithError(double time) {
    double reliability = reliability(time);
    double shift = rate.error() * time + Math.min(time, rate.lag());
    return Approximation.sampled(reliability, reliability == 0 ? 0 : density(time) * shift);
  }

  @Override
  public double quantile(double probability) {
    return probability <= 0 ? 0 : -Math.log1p(-probability) / rate.value();
  }

  @Override
  public Approximation mean() {
    return rate.value() == 0
        ? Approximation.exact(Double.POSITIVE_INFINITY)
        : Approximation.sampled(1 / rate.value(), rate.error() / rate.value());
  }

  @Override
  public double timeScale() {
    return rate.value() == 0 ? rate.cycleLength() : 1 / rate.value();
  }
}
