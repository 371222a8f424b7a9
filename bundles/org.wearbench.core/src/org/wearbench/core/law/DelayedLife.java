package org.wearbench.core.law;

import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;

/** A fixed delay followed by a life. */
record DelayedLife(LifeLaw life, double delay) implements LifeLaw {
  @Override
  public double reliability(double time) {
    return time < delay ? 1 : life.reliability(time - delay);
  }

  @Override
  public double failure(double time) {
    return time < delay ? 0 : life.failure(time - delay);
  }

  @Override
  public double logReliability(double time) {
    return time < delay ? 0 : life.logReliability(time - delay);
  }

  @Override
  public Approximation reliabilityWithError(double time) {
    return time < delay ? Approximation.exact(1) : life.reliabilityWithError(time - delay);
  }

  @Override
  public double density(double time) {
    return time < delay ? 0 : life.density(time - delay);
  }

  @Override
  public double quantile(double probability) {
    return delay + life.quantile(probability);
  }

  @Override
  public Approximation mean() {
    return life.mean().plus(Approximation.exact(delay));
  }

  @Override
  public Approximation meanUpTo(double time) {
    return time <= delay
        ? Approximation.exact(time)
        : life.meanUpTo(time - delay).plus(Approximation.exact(delay));
  }

  @Override
  public double sample(RandomStream random) {
    return delay + life.sample(random);
  }

  @Override
  public double timeScale() {
    return Math.abs(delay) + life.timeScale();
  }
}
