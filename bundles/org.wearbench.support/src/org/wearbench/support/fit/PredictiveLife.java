package org.wearbench.support.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.wearbench.core.Run;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.numerics.Approximation;

/**
 * A life law averaged over plausible parameters: F(t) = Σ wᵢ·Fᵢ(t) (Paroissin 2015, 4.1.3).
 *
 * @param weights one for each law, summing to 1
 */
public record PredictiveLife(List<LifeLaw> laws, double[] weights, Run run) implements LifeLaw {
  /** A mean that outlasts this share of the units comes from the far tail. */
  private static final double BODY = 0.9;

  /** The mean as a figure to show, with a warning if it rests on the far tail of the parameters. */
  public Quantity shownMean(String name, String label, ResultBuilder result) {
    Approximation mean = mean();
    if (Double.isFinite(mean.value()) && laws.size() > 1 && failure(mean.value()) > BODY) {
      result.warn(
          "The predictive mean life comes from rare, very long lives that the data do not rule out."
              + " It is unreliable, and may be infinite: use the median and B10.");
    }
    return shown(name, label, mean);
  }

  /** A quantile as a figure to show. */
  public Quantity shownQuantile(String name, String label, double share) {
    return shown(name, label, quantileWithError(share));
  }

  /** The error of a quadrature is the estimator's to report. */
  private static Quantity shown(String name, String label, Approximation time) {
    return time.simulated()
        ? Quantity.of(name, label, "{time}", time)
        : Quantity.of(name, label, "{time}", time.value());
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

  /** Equal weights are those of draws, whose scatter gives a standard error. */
  private Approximation averageWithError(Function<LifeLaw, Approximation> number) {
    List<Approximation> terms = run.parallel(weights.length, i -> number.apply(laws.get(i)));
    Approximation sum =
        IntStream.range(0, weights.length)
            .mapToObj(i -> terms.get(i).times(weights[i]))
            .reduce(Approximation::plus)
            .orElseThrow();
    if (weights.length == 1 || Arrays.stream(weights).anyMatch(weight -> weight != weights[0])) {
      return sum;
    }
    double variance =
        StatUtils.variance(terms.stream().mapToDouble(Approximation::value).toArray());
    return Approximation.sampled(
        sum.value(), Math.hypot(sum.error(), Math.sqrt(variance / weights.length)));
  }
}
