package org.wearbench.support.filter;

import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;

/** A remaining life whose errors include that of the filter. */
record FilteredLife(CheckedEstimate<LifeLaw> lives) implements LifeLaw {
  @Override
  public double reliability(double time) {
    return lives.best().reliability(time);
  }

  @Override
  public double failure(double time) {
    return lives.best().failure(time);
  }

  @Override
  public double density(double time) {
    return lives.best().density(time);
  }

  @Override
  public double quantile(double probability) {
    return lives.best().quantile(probability);
  }

  @Override
  public double timeScale() {
    return lives.best().timeScale();
  }

  @Override
  public Approximation reliabilityWithError(double time) {
    return lives.of(life -> life.reliabilityWithError(time));
  }

  @Override
  public Approximation quantileWithError(double probability) {
    return lives.of(life -> life.quantileWithError(probability));
  }

  @Override
  public Approximation mean() {
    return lives.of(LifeLaw::mean);
  }

  @Override
  public Approximation meanUpTo(double time) {
    return lives.of(life -> life.meanUpTo(time));
  }
}
