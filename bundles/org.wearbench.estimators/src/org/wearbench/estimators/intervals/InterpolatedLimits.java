package org.wearbench.estimators.intervals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.wearbench.core.Run;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Values;
import org.wearbench.estimators.ParameterReport;
import org.wearbench.estimators.search.FreeParameter;
import org.wearbench.estimators.search.ParameterSpace;
import org.wearbench.estimators.search.Vectors;
import org.wearbench.numerics.Grids;
import org.wearbench.support.fit.LinkFunction;

/**
 * Limits from a sample of the parameters, for a function too costly to compute at every point of
 * it. The function is computed at a few points spread through the sample, and interpolated.
 */
public final class InterpolatedLimits implements ConfidenceLimits {
  private static final int NODES_FOR_PARAMETER = 16;
  private static final int MOST_NODES = 64;

  private final ConfidenceLimits exact;
  private final Function<Values, double[]> places;
  private final List<Values> nodes = new ArrayList<>();
  private final List<double[]> nodePlaces;
  private final CubicInterpolation interpolation;

  /**
   * Limits that stand in for others.
   *
   * @param space based at the estimate
   * @param sample the points at which {@code exact} asks for the function
   */
  public InterpolatedLimits(
      ConfidenceLimits exact, ParameterSpace space, List<Uncertainty.Weighted> sample) {
    this.exact = exact;
    places = CubicInterpolation.places(ParameterReport.normal(finite(space, sample), sample));
    List<double[]> candidates = sample.stream().map(point -> places.apply(point.values())).toList();
    double[] gaps = new double[sample.size()];
    Arrays.fill(gaps, Double.POSITIVE_INFINITY);
    // Each node goes where the sample is worst served by those before it.
    for (Values next = space.base();
        nodes.size() < Math.min(MOST_NODES, NODES_FOR_PARAMETER * space.size());
        next = sample.get(highest(gaps)).values()) {
      nodes.add(next);
      double[] place = places.apply(next);
      Arrays.setAll(
          gaps,
          i ->
              Math.min(
                  gaps[i],
                  Math.cbrt(sample.get(i).weight())
                      * MathArrays.distance(place, candidates.get(i))));
    }
    nodePlaces = nodes.stream().map(places).toList();
    interpolation = new CubicInterpolation(nodePlaces);
  }

  /** A coordinate that reaches an end of its domain cannot be stretched. */
  private static ParameterSpace finite(ParameterSpace space, List<Uncertainty.Weighted> sample) {
    ParameterSpace finite = space;
    for (int i = 0; i < space.size(); i++) {
      FreeParameter each = space.get(i);
      if (Stream.concat(Stream.of(space.base()), sample.stream().map(Uncertainty.Weighted::values))
          .anyMatch(
              values -> Double.isInfinite(each.link().stretch(values.number(each.entry()))))) {
        finite = finite.with(i, LinkFunction.IDENTITY);
      }
    }
    return finite;
  }

  private static int highest(double[] numbers) {
    return IntStream.range(0, numbers.length)
        .reduce((one, other) -> numbers[other] > numbers[one] ? other : one)
        .orElseThrow();
  }

  @Override
  public Optional<Uncertainty.Band> band(
      Function<Values, DoubleUnaryOperator> curve, double[] points, Domain range, Run run) {
    double[][] heights =
        run.parallel(nodes.size(), i -> CurveEvaluation.at(curve, nodes.get(i), points))
            .toArray(double[][]::new);
    Map<Double, ToDoubleFunction<double[]>> byPoint = new HashMap<>();
    for (int i = 0; i < points.length; i++) {
      byPoint.put(points[i], between(Vectors.column(heights, i), LinkFunction.of(range)));
    }
    return exact.band(
        values -> {
          double[] place = places.apply(values);
          return point -> Objects.requireNonNull(byPoint.get(point)).applyAsDouble(place);
        },
        points,
        range,
        run);
  }

  /** A height that is undefined, or at an end of its range, holds wherever its node is nearest. */
  private ToDoubleFunction<double[]> between(double[] heights, LinkFunction link) {
    double[] linked = Grids.map(heights, link::stretch);
    DoubleSummaryStatistics finite =
        Arrays.stream(linked).filter(Double::isFinite).summaryStatistics();
    DoubleUnaryOperator clamp =
        height -> Math.max(finite.getMin(), Math.min(finite.getMax(), height));
    ToDoubleFunction<double[]> smooth =
        interpolation.through(
            Grids.map(
                linked,
                height ->
                    Double.isNaN(height) ? finite.getAverage() : clamp.applyAsDouble(height)));
    return place -> {
      if (finite.getCount() < heights.length) {
        int nearest =
            highest(
                nodePlaces.stream()
                    .mapToDouble(node -> -MathArrays.distance(node, place))
                    .toArray());
        if (!Double.isFinite(linked[nearest])) {
          return heights[nearest];
        }
      }
      return link.shrink(clamp.applyAsDouble(smooth.applyAsDouble(place)));
    };
  }
}
