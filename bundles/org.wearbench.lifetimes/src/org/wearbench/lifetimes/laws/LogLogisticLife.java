package org.wearbench.lifetimes.laws;

import org.wearbench.core.life.ParametricLife;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Logs;

/** R(t) = 1/(1 + (t/scale)^shape) (Meeker and Escobar 1998, chapter 4). */
record LogLogisticLife(double shape, double scale) implements ParametricLife {
  @Override
  public double logReliability(double time) {
    return -Logs.add(0, shape * Math.log(time / scale));
  }

  @Override
  public double logDensity(double time) {
    double log = Math.log(time / scale);
    return Math.log(shape / scale)
        + (shape == 1 ? 0 : (shape - 1) * log)
        - 2 * Logs.add(0, shape * log);
  }

  @Override
  public double timeScale() {
    return scale;
  }

  @Override
  public double quantile(double probability) {
    return probability <= 0 ? 0 : scale * Math.pow(probability / (1 - probability), 1 / shape);
  }

  @Override
  public Approximation mean() {
    return Approximation.exact(
        shape <= 1
            ? Double.POSITIVE_INFINITY
            : scale * Math.PI / shape / Math.sin(Math.PI / shape));
  }

  @Override
  public Approximation meanUpTo(double time) {
    return Double.isInfinite(time) ? mean() : ParametricLife.super.meanUpTo(time);
  }

  @Override
  public ParametricLife stretched(double factor) {
    return new LogLogisticLife(shape, scale * factor);
  }
}
