package org.wearbench.core.life;

import java.util.Optional;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.MultiState;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.IncompleteGamma;
import org.wearbench.numerics.RandomStream;
import org.wearbench.numerics.RateMatrix;

/**
 * R(t) = exp(−(t/scale)^shape) (Weibull 1951).
 *
 * @since 1.1
 */
public record WeibullLife(double shape, double scale) implements ParametricLife {
  /** The law with the shape and scale among some values. */
  public static WeibullLife of(Values values) {
    return new WeibullLife(values.number("shape"), values.number("scale"));
  }

  /** The cumulative hazard. */
  public double cumulativeHazard(double time) {
    return Math.pow(time / scale, shape);
  }

  /** The cumulative hazard over a further duration, without cancellation. */
  public double cumulativeHazard(double age, double duration) {
    return duration >= age
        ? cumulativeHazard(age + duration) - cumulativeHazard(age)
        : cumulativeHazard(age) * Math.expm1(shape * Math.log1p(duration / age));
  }

  /** The further time from an age in which the cumulative hazard rises by so much. */
  public double timeToHazard(double age, double rise) {
    double spent = cumulativeHazard(age);
    return rise >= spent
        ? scale * Math.pow(spent + rise, 1 / shape) - age
        : age * Math.expm1(Math.log1p(rise / spent) / shape);
  }

  /** The logarithm of the hazard. */
  public double logHazard(double time) {
    return Math.log(shape / scale) + (shape == 1 ? 0 : (shape - 1) * Math.log(time / scale));
  }

  @Override
  public double logReliability(double time) {
    return -cumulativeHazard(time);
  }

  @Override
  public double logDensity(double time) {
    return logHazard(time) - cumulativeHazard(time);
  }

  @Override
  public double hazard(double time) {
    return Math.exp(logHazard(time));
  }

  @Override
  public double timeScale() {
    return scale;
  }

  @Override
  public double quantile(double probability) {
    return scale * Math.pow(-Math.log1p(-Math.max(0, probability)), 1 / shape);
  }

  @Override
  public Approximation mean() {
    return Approximation.exact(scale * Gamma.value(1 + 1 / shape));
  }

  @Override
  public Approximation meanUpTo(double time) {
    double exposure = cumulativeHazard(time);
    if (exposure < Math.ulp(1.0)) {
      return Approximation.exact(time);
    }
    return Approximation.exact(
        scale
            * Math.exp(
                LogGamma.value(1 + 1 / shape) + IncompleteGamma.logLower(1 / shape, exposure)));
  }

  @Override
  public double sample(RandomStream random) {
    return scale * Math.pow(random.exponential(), 1 / shape);
  }

  @Override
  public LifeLaw after(double age) {
    return shape == 1 ? this : ParametricLife.super.after(age);
  }

  /** An exponential life is a chain of two states, which keeps a repairable system exact. */
  @Override
  public <T> Optional<T> as(Class<T> capability) {
    return capability == MultiState.class && shape == 1
        ? Optional.of(
            capability.cast(
                MultiState.of(RateMatrix.of(new double[] {0, 1 / scale}, new double[2]), 0, 1)))
        : ParametricLife.super.as(capability);
  }

  @Override
  public ParametricLife stretched(double factor) {
    return new WeibullLife(shape, scale * factor);
  }
}
