package org.wearbench.core.process;

import org.apache.commons.numbers.gamma.Erf;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;

/**
 * A passage from a level that is all but on the threshold. Over such a distance the path is a plain
 * Brownian motion, whose reliability erf(distance/√(2t)) scales that from a little further away.
 */
record NearPassage(LifeLaw further, double furtherDistance, double distance) implements LifeLaw {
  @Override
  public double reliability(double time) {
    return reliabilityWithError(time).value();
  }

  @Override
  public Approximation reliabilityWithError(double time) {
    if (time <= 0) {
      return Approximation.exact(1);
    }
    double root = Math.sqrt(2 * time);
    return further
        .reliabilityWithError(time)
        .times(
            Double.isInfinite(time)
                ? distance / furtherDistance
                : Erf.value(distance / root) / Erf.value(furtherDistance / root));
  }

  @Override
  public double timeScale() {
    return distance * distance;
  }

  /** Long lives make the mean, and their chance is proportional to the distance. */
  @Override
  public Approximation mean() {
    Approximation mean = further.mean();
    return Double.isInfinite(mean.value())
        ? mean
        : mean.times(distance / furtherDistance)
            .plus(Approximation.bounded(0, distance * furtherDistance));
  }
}
