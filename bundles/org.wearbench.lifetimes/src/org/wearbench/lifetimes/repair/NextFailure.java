package org.wearbench.lifetimes.repair;

import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;

/** The time to a unit's next failure, with the filter from which a simulation can carry on. */
record NextFailure(VirtualAgeFilter filter, LifeLaw law) implements LifeLaw {
  NextFailure(VirtualAgeFilter filter) {
    this(filter, filter.nextFailure());
  }

  @Override
  public double reliability(double time) {
    return law.reliability(time);
  }

  @Override
  public double logReliability(double time) {
    return law.logReliability(time);
  }

  @Override
  public double failure(double time) {
    return law.failure(time);
  }

  @Override
  public double timeScale() {
    return law.timeScale();
  }

  @Override
  public Approximation quantileWithError(double probability) {
    return law.quantileWithError(probability);
  }

  @Override
  public Approximation mean() {
    return law.mean();
  }
}
