package org.wearbench.processes.scale;

import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;

/** A further life, from some age, that is known on another scale of time. */
public record RescaledLife(LifeLaw inner, Scale scale, double age) implements LifeLaw {
  /** That life in ordinary time. */
  public static LifeLaw of(LifeLaw inner, Scale scale, double age) {
    return scale.equals(Scale.PLAIN) ? inner : new RescaledLife(inner, scale, age);
  }

  @Override
  public double reliability(double time) {
    return inner.reliability(toModel(time));
  }

  @Override
  public double failure(double time) {
    return inner.failure(toModel(time));
  }

  @Override
  public double logReliability(double time) {
    return inner.logReliability(toModel(time));
  }

  @Override
  public Approximation reliabilityWithError(double time) {
    return inner.reliabilityWithError(toModel(time));
  }

  @Override
  public double quantile(double probability) {
    return toStudy(inner.quantile(probability));
  }

  @Override
  public double sample(RandomStream random) {
    return toStudy(inner.sample(random));
  }

  @Override
  public double timeScale() {
    double time = toStudy(inner.timeScale());
    return time > 0 && Double.isFinite(time) ? time : age;
  }

  @Override
  public Approximation mean() {
    Approximation mean = inner.mean();
    return Double.isInfinite(mean.value()) ? mean : LifeLaw.super.mean();
  }

  private double toModel(double time) {
    return scale.of(age + time) - scale.of(age);
  }

  private double toStudy(double time) {
    return Math.max(0, scale.inverse(scale.of(age) + time) - age);
  }
}
