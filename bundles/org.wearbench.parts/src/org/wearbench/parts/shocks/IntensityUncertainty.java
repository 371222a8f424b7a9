package org.wearbench.parts.shocks;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Quantity;

/**
 * The uncertainty of one intensity, carried to a figure that rises or falls with it through the
 * ends of its interval.
 */
record IntensityUncertainty(Values estimates, String name, Quantity.Interval limits)
    implements Uncertainty {
  @Override
  public String method() {
    return limits.method();
  }

  @Override
  public List<Values> draws(int count, Run run) {
    throw new Problem(
        "Estimated intensities have intervals but no draws. Give their ranges instead.");
  }

  @Override
  public Optional<Band> band(
      Function<Values, DoubleUnaryOperator> curve, double[] points, Domain range, Run run) {
    List<DoubleUnaryOperator> curves =
        Stream.of(
                estimates.with(name, limits.lower()),
                estimates,
                estimates.with(name, limits.upper()))
            .map(curve)
            .toList();
    List<DoubleSummaryStatistics> heights =
        Arrays.stream(points)
            .mapToObj(
                point ->
                    curves.stream()
                        .mapToDouble(each -> each.applyAsDouble(point))
                        .summaryStatistics())
            .toList();
    return Optional.of(
        new Band(
            heights.stream().mapToDouble(DoubleSummaryStatistics::getMin).toArray(),
            heights.stream().mapToDouble(DoubleSummaryStatistics::getMax).toArray(),
            method()));
  }

  @Override
  public Optional<Covariance> covariance() {
    return Optional.empty();
  }
}
