package org.wearbench.core.fit;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.wearbench.core.Run;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;

/**
 * A life law averaged over plausible parameters: F(t) = Σ wᵢ·Fᵢ(t) (Paroissin 2015, 4.1.3).
 *
 * @param weights one for each law, summing to 1
 */
public record PredictiveLife(List<LifeLaw> laws, double[] weights, Run run) implements LifeLaw {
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
  public Approximation reliabilityWithError(double time) {
    return averageWithError(law -> law.reliabilityWithError(time));
  }

  @Override
  public Approximation mean() {
    Approximation mean = averageWithError(LifeLaw::mean);
    return Double.isFinite(mean.value()) ? mean : Approximation.exact(mean.value());
  }

  @Override
  public double timeScale() {
    return Math.exp(average(law -> Math.log(law.timeScale())));
  }

  private double average(ToDoubleFunction<LifeLaw> number) {
    run.checkCancelled();
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * number.applyAsDouble(laws.get(i));
    }
    return sum;
  }

  private Approximation averageWithError(Function<LifeLaw, Approximation> number) {
    return run.parallel(weights.length, i -> number.apply(laws.get(i)).times(weights[i])).stream()
        .reduce(Approximation::plus)
        .orElseThrow();
  }
}
