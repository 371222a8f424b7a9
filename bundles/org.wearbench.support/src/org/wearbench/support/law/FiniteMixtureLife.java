package org.wearbench.support.law;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.grid.DiscreteTimeLife;

/** A finite mixture of life laws: R(t) = Σ chanceᵢ·Rᵢ(t). */
public record FiniteMixtureLife(double[] chances, List<LifeLaw> laws) implements LifeLaw {
  /** The mixture; in whole steps if the step is positive. */
  public static LifeLaw of(double[] chances, List<LifeLaw> laws, double step) {
    FiniteMixtureLife mixed = new FiniteMixtureLife(chances, laws);
    return step > 0
        ? new DiscreteTimeLife(
            step,
            mixed.timeScale(),
            steps -> mixed.reliability(steps * step),
            steps -> mixed.reliabilityWithError(steps * step).error())
        : mixed;
  }

  @Override
  public double reliability(double time) {
    return Math.min(1, average(law -> law.reliability(time)));
  }

  @Override
  public double failure(double time) {
    return Math.min(1, average(law -> law.failure(time)));
  }

  @Override
  public double density(double time) {
    return average(law -> law.density(time));
  }

  @Override
  public double quantile(double probability) {
    return SecantQuantile.of(this, laws.get(laws.size() / 2), probability)
        .orElseGet(() -> LifeLaw.super.quantile(probability));
  }

  @Override
  public double timeScale() {
    return average(LifeLaw::timeScale);
  }

  @Override
  public Approximation reliabilityWithError(double time) {
    return averageWithError(law -> law.reliabilityWithError(time));
  }

  @Override
  public Approximation mean() {
    return averageWithError(LifeLaw::mean);
  }

  private double average(ToDoubleFunction<LifeLaw> measure) {
    double sum = 0;
    for (int i = 0; i < chances.length; i++) {
      sum += chances[i] * measure.applyAsDouble(laws.get(i));
    }
    return sum;
  }

  private Approximation averageWithError(Function<LifeLaw, Approximation> measure) {
    return IntStream.range(0, chances.length)
        .mapToObj(i -> measure.apply(laws.get(i)).times(chances[i]))
        .reduce(Approximation::plus)
        .orElseThrow();
  }
}
