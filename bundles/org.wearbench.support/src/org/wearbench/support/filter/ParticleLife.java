package org.wearbench.support.filter;

import java.util.Arrays;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;

/**
 * The empirical law of the particles' remaining lives, in rising order. Independent runs of the
 * filter give its error.
 */
record ParticleLife(double[] lives, double timeScale) implements LifeLaw {
  /** The density is a count over this share of the scale on each side. */
  private static final double WINDOW = 0.02;

  /** Lives in steps are differences of dates, and equal a time to within this share. */
  private static final double ROUNDING = 1e-9;

  @Override
  public double reliability(double time) {
    int found = Arrays.binarySearch(lives, Math.min(Double.MAX_VALUE, time * (1 + ROUNDING)));
    return 1 - (found >= 0 ? found + 1.0 : -found - 1.0) / lives.length;
  }

  @Override
  public double density(double time) {
    double from = Math.max(0, time - WINDOW * timeScale);
    double to = time + WINDOW * timeScale;
    return (reliability(from) - reliability(to)) / (to - from);
  }

  @Override
  public double quantile(double probability) {
    return probability <= 0
        ? 0
        : lives[Math.min(lives.length, (int) Math.ceil(probability * lives.length)) - 1];
  }

  @Override
  public Approximation quantileWithError(double probability) {
    return Approximation.exact(quantile(probability));
  }

  @Override
  public Approximation meanUpTo(double time) {
    return Approximation.exact(
        Arrays.stream(lives).map(life -> Math.min(life, time)).average().orElseThrow());
  }
}
