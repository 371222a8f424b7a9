package org.wearbench.core.subject;

import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;

/** A life that is over at once, or that never ends. */
record FixedLife(double length) implements LifeLaw {
  @Override
  public double reliability(double time) {
    return time < length ? 1 : 0;
  }

  /** Any scale serves, since nothing is searched for. */
  @Override
  public double timeScale() {
    return 1;
  }

  @Override
  public double density(double time) {
    return 0;
  }

  @Override
  public double quantile(double probability) {
    return length;
  }

  @Override
  public Approximation meanUpTo(double time) {
    return Approximation.exact(Math.min(time, length));
  }
}
