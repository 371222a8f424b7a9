package org.wearbench.estimators.intervals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.Erf;
import org.wearbench.core.Run;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Quantity;
import org.wearbench.estimators.search.BoundaryInterval;
import org.wearbench.estimators.search.LocalMaximum;
import org.wearbench.estimators.search.MultiStartSearch;

/**
 * Limits about an estimate on a bound, which let the parameter leave it. The likelihood region is
 * cut into slices on which that parameter is fixed, and the limits are the widest of any slice.
 * Five slices find the extremes to about 2 % of the interval's half-width.
 *
 * @param onBound the limits with the parameters held on their bounds
 * @param height the log-likelihood at the estimate
 * @param within gives the limits in a slice, from its peak and the level that is left for it
 */
public record BoundaryLimits(
    ConfidenceLimits onBound,
    List<BoundaryInterval> inroads,
    double height,
    ConfidenceLevel confidence,
    BiFunction<LocalMaximum, ConfidenceLevel, ConfidenceLimits> within)
    implements ConfidenceLimits {
  /** With less than this share of the fall left, a slice is the tip of the region. */
  private static final double SPENT = 1e-3;

  /** The limits where no parameter is free to move. */
  public static ConfidenceLimits at(Values values, ConfidenceLevel confidence) {
    return (curve, points, range, run) -> {
      double[] heights = CurveEvaluation.at(curve, values, points);
      return confidence.band(heights, heights.clone(), ProfileLimits.METHOD);
    };
  }

  /** The interval of a parameter from its bound to its limit. */
  public static Quantity withInterval(
      Quantity estimate, BoundaryInterval inroad, ConfidenceLevel confidence) {
    return estimate.withInterval(
        Math.min(estimate.value(), inroad.limit()),
        Math.max(estimate.value(), inroad.limit()),
        confidence.name(ProfileLimits.METHOD));
  }

  @Override
  public Optional<Uncertainty.Band> band(
      Function<Values, DoubleUnaryOperator> curve, double[] points, Domain range, Run run) {
    return onBound
        .band(curve, points, range, run)
        .map(
            held ->
                inroads.stream()
                    .flatMap(inroad -> inroad.slices().stream())
                    .flatMap(this::limits)
                    .flatMap(limits -> limits.band(curve, points, range, run).stream())
                    .reduce(held, BoundaryLimits::union));
  }

  /** The slice's best point, which serves where a curve has no slope, and the limits about it. */
  private Stream<ConfidenceLimits> limits(MultiStartSearch.BestPoint slice) {
    double left = 1 - (height - slice.height()) / confidence.fall();
    ConfidenceLevel level =
        new ConfidenceLevel(
            Erf.value(Math.sqrt(Math.max(0, Math.min(1, left)) * confidence.fall())));
    return Stream.concat(
        Stream.of(at(slice.values(), confidence)),
        slice.peak().stream()
            .filter(peak -> peak.space().size() > 0 && left > SPENT)
            .map(peak -> within.apply(peak, level)));
  }

  private static Uncertainty.Band union(Uncertainty.Band first, Uncertainty.Band second) {
    double[] lower = new double[first.lower().length];
    double[] upper = new double[lower.length];
    Arrays.setAll(lower, i -> Math.min(first.lower()[i], second.lower()[i]));
    Arrays.setAll(upper, i -> Math.max(first.upper()[i], second.upper()[i]));
    return new Uncertainty.Band(lower, upper, first.method());
  }
}
