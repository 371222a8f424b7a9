package org.wearbench.estimators.posterior;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.wearbench.core.Run;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.estimators.search.FreeParameter;
import org.wearbench.estimators.search.ParameterSpace;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Normal;

/**
 * Each parameter's posterior beside its prior.
 *
 * @param logPrior the joint density, up to a constant
 * @param stated the laws that an expert gave
 */
record PosteriorCharts(ToDoubleFunction<Values> logPrior, List<PriorDensity.Statement> stated) {
  /** The most parameters that get charts. */
  static final int MOST_PARAMETERS = 8;

  private static final int DRAWS = 4000;
  private static final int POINTS = 81;
  private static final double TAIL = 0.002;

  void describe(ParameterSpace space, Uncertainty posterior, Run run, ResultBuilder result) {
    List<Values> draws = posterior.draws(DRAWS, run);
    Stream.concat(
            space.coordinates().stream()
                .limit(MOST_PARAMETERS)
                .map(each -> chart(each, Optional.empty(), space.base(), draws)),
            stated.stream()
                .filter(said -> said.over().isPresent())
                .map(said -> chart(said.of(), said.over(), space.base(), draws)))
        .forEach(result::add);
  }

  /** The chart of a parameter, or of its ratio to another. */
  private Chart chart(
      FreeParameter of, Optional<FreeParameter> over, Values estimate, List<Values> draws) {
    double[] sample =
        draws.stream()
            .mapToDouble(
                values ->
                    values.number(of.entry())
                        / over.map(other -> values.number(other.entry())).orElse(1.0))
            .sorted()
            .toArray();
    int cut = (int) (TAIL * sample.length);
    double[] places = Grids.linear(sample[cut], sample[sample.length - 1 - cut], POINTS);
    Layer prior =
        stated.stream()
            .filter(
                said ->
                    said.of().entry().equals(of.entry())
                        && said.over()
                            .map(FreeParameter::entry)
                            .equals(over.map(FreeParameter::entry)))
            .findAny()
            .map(said -> stated(said.law()))
            .orElseGet(
                () ->
                    slice(
                        places, place -> logPrior.applyAsDouble(estimate.with(of.entry(), place))));
    String name = of.entry() + over.map(other -> "/" + other.entry()).orElse("");
    return Chart.of(
        "posterior-" + name.replace("/", "-over-"),
        "Prior and posterior of " + name,
        Axis.of(name, over.isPresent() ? "" : of.parameter().unit()),
        Axis.of("Density", ""),
        prior,
        Layer.line("Posterior", places, smoothed(sample, places)));
  }

  private static Layer stated(ContinuousDistribution law) {
    double[] places =
        Grids.linear(
            law.inverseCumulativeProbability(TAIL),
            law.inverseCumulativeProbability(1 - TAIL),
            POINTS);
    return new Layer.Series("Prior", Layer.Style.DASHED, places, Grids.map(places, law::density));
  }

  /** A default prior has no finite total, so only its shape is shown, with an area of 1. */
  private static Layer slice(double[] places, DoubleUnaryOperator logDensity) {
    double[] logs = Grids.map(places, logDensity);
    double top = StatUtils.max(logs);
    double[] heights = Grids.map(logs, log -> Math.exp(log - top));
    double area = StatUtils.mean(heights) * (places[places.length - 1] - places[0]);
    return new Layer.Series(
        "Prior, scaled, with the others at their estimates",
        Layer.Style.DASHED,
        places,
        Grids.map(heights, height -> area > 0 ? height / area : 0));
  }

  /**
   * A normal kernel of the reference width (Silverman 1986), reflected at the ends of the sample.
   */
  private static double[] smoothed(double[] sample, double[] places) {
    int size = sample.length;
    double width = 0.79 * (sample[3 * size / 4] - sample[size / 4]) * Math.pow(size, -0.2);
    return Grids.map(
        places,
        place ->
            width > 0
                ? DoubleStream.of(place, 2 * sample[0] - place, 2 * sample[size - 1] - place)
                        .flatMap(
                            at ->
                                Arrays.stream(sample)
                                    .map(draw -> Normal.density((at - draw) / width)))
                        .sum()
                    / (size * width)
                : 0);
  }
}
