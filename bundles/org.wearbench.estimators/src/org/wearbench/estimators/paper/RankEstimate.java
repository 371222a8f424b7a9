package org.wearbench.estimators.paper;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.wearbench.core.Digits;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.fit.Estimate;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.Maximum;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.life.ProbabilityPlot;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.estimators.ParameterReport;
import org.wearbench.estimators.intervals.ConfidenceLevel;
import org.wearbench.estimators.likelihood.MaximumLikelihood;
import org.wearbench.estimators.search.ParameterSpace;
import org.wearbench.numerics.Grids;

/**
 * An estimate by rank regression. Ranks are not independent, so least squares would give intervals
 * that are far too short: its uncertainty is that of the likelihood.
 */
final class RankEstimate implements Estimate {
  private static final int MOST_DRAWN = 500;

  private final FitTask task;
  private final ParameterSpace space;
  private final ProbabilityPlot.Points points;
  private final OptionalDouble correlation;
  private final Lazy<Optional<Estimate>> mostLikely;

  RankEstimate(
      FitTask task,
      ParameterSpace space,
      ProbabilityPlot.Points points,
      OptionalDouble correlation,
      double confidence,
      Run detached) {
    this.task = task;
    this.space = space;
    this.points = new ProbabilityPlot.Points(thinned(points.ages()), thinned(points.shares()));
    this.correlation = correlation;
    mostLikely =
        new Lazy<>(
            () -> {
              MaximumLikelihood estimator = new MaximumLikelihood();
              Values options =
                  Settings.defaults(estimator.declaration())
                      .given()
                      .with(ConfidenceLevel.PARAMETER.name(), confidence);
              try {
                return Optional.of(estimator.estimate(task, options, detached));
              } catch (Problem noMaximum) {
                return Optional.empty();
              }
            });
  }

  private static double[] thinned(double[] all) {
    return all.length <= MOST_DRAWN
        ? all
        : Grids.map(Grids.linear(0, all.length - 1, MOST_DRAWN), place -> all[(int) place]);
  }

  @Override
  public Values values() {
    return space.base();
  }

  @Override
  public Optional<Uncertainty> uncertainty() {
    return mostLikely.get().flatMap(Estimate::uncertainty);
  }

  @Override
  public <T> Optional<T> as(Class<T> capability) {
    return capability == ProbabilityPlot.Points.class
        ? Optional.of(capability.cast(points))
        : Estimate.super.as(capability);
  }

  @Override
  public void describe(Run run, ResultBuilder result) {
    Likelihood likelihood = task.likelihood();
    new Maximum(
            likelihood,
            likelihood.logAt(values()),
            space.size(),
            ParameterReport.doubts(likelihood, space.size()))
        .describe(result);
    correlation.ifPresent(
        value -> result.add(Quantity.of("correlation", "Correlation on the paper", "", value)));
    result.info("The log-likelihood, AIC and BIC are those of the fitted line, not the maximum.");
    if (uncertainty().isEmpty()) {
      result.warn("There are no intervals, since the likelihood of these data has no maximum.");
      return;
    }
    ParameterReport.describe(space, uncertainty().orElseThrow(), run, result);
    Values best = mostLikely.get().orElseThrow().values();
    result.info(
        space.entries().stream()
            .map(entry -> entry + " " + Digits.of(best.number(entry)))
            .collect(
                Collectors.joining(
                    ", ",
                    "Intervals and bounds are those of the likelihood, which peaks at ",
                    ".")));
    for (Quantity each : result.build().values()) {
      if (each.interval()
          .filter(range -> each.value() < range.lower() || each.value() > range.upper())
          .isPresent()) {
        result.warn(
            "The estimate of "
                + each.name()
                + " lies outside its interval: the line ignores the ages of the units that still ran, or the law does not suit. Prefer maximum-likelihood.");
      }
    }
  }
}
