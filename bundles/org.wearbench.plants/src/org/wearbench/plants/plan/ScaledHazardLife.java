package org.wearbench.plants.plan;

import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.RandomStream;
import org.wearbench.numerics.Roots;

/** R(t) to a power: the life under a share of another law's hazard. */
record ScaledHazardLife(LifeLaw whole, double share) implements LifeLaw {
  @Override
  public double logReliability(double time) {
    return share == 0 ? 0 : share * whole.logReliability(time);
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
  public double timeScale() {
    return whole.timeScale();
  }

  @Override
  public double quantile(double probability) {
    return timeTo(-Math.log1p(-probability));
  }

  @Override
  public double sample(RandomStream random) {
    return timeTo(random.exponential());
  }

  /** The quantile of the whole law keeps its digits only while the chance is well below 1. */
  private double timeTo(double hazard) {
    double needed = hazard / share;
    if (Double.isInfinite(needed)) {
      return needed;
    }
    return needed < -Math.log(Math.sqrt(Math.ulp(1.0)))
        ? whole.quantile(-Math.expm1(-needed))
        : Roots.ofIncreasing(
            time -> Math.min(2 * needed, -whole.logReliability(time)) - needed, whole.timeScale());
  }
}
