package org.wearbench.estimators.intervals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.wearbench.core.Run;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Values;
import org.wearbench.estimators.search.Vectors;
import org.wearbench.numerics.Normal;

/**
 * Limits that are quantiles of a function over a weighted sample of the parameters.
 *
 * @param centre the estimate, if the limits are to be corrected for its bias (Efron 1981)
 */
public record PercentileLimits(
    List<Uncertainty.Weighted> sample,
    Optional<Values> centre,
    ConfidenceLevel confidence,
    String method)
    implements ConfidenceLimits {
  /**
   * The quantile of numbers with weights, each of which is spread evenly between its neighbours.
   */
  public static double quantile(double[] numbers, double[] weights, double probability) {
    double[] sorted = numbers.clone();
    double[] shares = weights.clone();
    MathArrays.sortInPlace(sorted, shares);
    double target = probability * Arrays.stream(shares).sum();
    double reached = shares[0] / 2;
    for (int i = 1; i < sorted.length; i++) {
      double step = (shares[i - 1] + shares[i]) / 2;
      if (reached + step >= target) {
        double part = Math.max(0, (target - reached) / step);
        return Double.isFinite(sorted[i] - sorted[i - 1])
            ? sorted[i - 1] + part * (sorted[i] - sorted[i - 1])
            : sorted[part < 0.5 ? i - 1 : i];
      }
      reached += step;
    }
    return sorted[sorted.length - 1];
  }

  /** Values that count alike. */
  public static List<Uncertainty.Weighted> equally(List<Values> draws) {
    return draws.stream().map(draw -> new Uncertainty.Weighted(draw, 1.0 / draws.size())).toList();
  }

  @Override
  public Optional<Uncertainty.Band> band(
      Function<Values, DoubleUnaryOperator> curve, double[] points, Domain range, Run run) {
    List<double[]> all =
        run.parallel(sample.size(), i -> CurveEvaluation.at(curve, sample.get(i).values(), points));
    int[] defined =
        IntStream.range(0, all.size())
            .filter(i -> Arrays.stream(all.get(i)).noneMatch(Double::isNaN))
            .toArray();
    double[] weights = Arrays.stream(defined).mapToDouble(i -> sample.get(i).weight()).toArray();
    if (Arrays.stream(weights).sum() < 1 - confidence.tail() / 2) {
      return Optional.empty();
    }
    double[][] curves = Arrays.stream(defined).mapToObj(all::get).toArray(double[][]::new);
    Optional<double[]> estimate = centre.map(values -> CurveEvaluation.at(curve, values, points));
    double[] lower = new double[points.length];
    double[] upper = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      double[] numbers = Vectors.column(curves, i);
      double shift = estimate.isPresent() ? 2 * bias(numbers, estimate.get()[i]) : 0;
      lower[i] = quantile(numbers, weights, Normal.cdf(shift - confidence.halfWidth()));
      upper[i] = quantile(numbers, weights, Normal.cdf(shift + confidence.halfWidth()));
    }
    return confidence.band(lower, upper, method);
  }

  /** The normal score of the estimate among its replicates. */
  private static double bias(double[] numbers, double estimate) {
    double below =
        Arrays.stream(numbers)
            .map(number -> number < estimate ? 1 : number == estimate ? 0.5 : 0)
            .sum();
    return Normal.quantile((below + 0.5) / (numbers.length + 1));
  }
}
