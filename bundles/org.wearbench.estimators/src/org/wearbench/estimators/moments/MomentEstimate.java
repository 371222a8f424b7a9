package org.wearbench.estimators.moments;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.fit.Estimate;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.Maximum;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.estimators.ParameterReport;
import org.wearbench.estimators.intervals.Bootstrap;
import org.wearbench.estimators.intervals.ConfidenceLevel;
import org.wearbench.estimators.intervals.ConfidenceLimits;
import org.wearbench.estimators.intervals.InterpolatedLimits;
import org.wearbench.estimators.intervals.PercentileLimits;
import org.wearbench.estimators.intervals.UncertaintyWithLimits;
import org.wearbench.estimators.intervals.WaldLimits;
import org.wearbench.estimators.search.ParameterSpace;

/** An estimate by moments, whose uncertainty comes from a bootstrap. */
final class MomentEstimate implements Estimate, Uncertainty {
  /**
   * An automatic bootstrap simulates about this many observations in all, in at least so many
   * resamples.
   */
  private static final double BUDGET = 250_000;

  private static final int LEAST_RESAMPLES = 50;

  /** Fewer resamples give a standard error, but no percentiles. */
  private static final int LEAST_FOR_PERCENTILES = 400;

  private final ParameterSpace space;
  private final Values options;
  private final Run detached;
  private final Lazy<Optional<Likelihood>> likelihood;
  private final Lazy<Bootstrap> bootstrap;

  MomentEstimate(
      FitTask task,
      ParameterSpace space,
      Values options,
      BiFunction<Dataset, Run, Values> refit,
      Run detached) {
    this.space = space;
    this.options = options;
    this.detached = detached;
    likelihood =
        new Lazy<>(
            () -> {
              try {
                return Optional.of(task.likelihood());
              } catch (Problem ruledOut) {
                return Optional.empty();
              }
            });
    bootstrap =
        new Lazy<>(() -> new Bootstrap(task.data(), values(), likelihood.get(), options, refit));
  }

  @Override
  public Values values() {
    return space.base();
  }

  @Override
  public Optional<Uncertainty> uncertainty() {
    return Optional.of(this);
  }

  @Override
  public String method() {
    return bootstrap.get().method();
  }

  @Override
  public List<Values> draws(int count, Run run) {
    return bootstrap.get().draws(count, run);
  }

  @Override
  public Optional<Band> band(
      Function<Values, DoubleUnaryOperator> curve, double[] points, Domain range, Run run) {
    if (automatic() && resamples() < LEAST_FOR_PERCENTILES) {
      return normalBand(curve, points, range, run);
    }
    return wanted()
        ? bootstrap
            .get()
            .limits(resamples(), ConfidenceLevel.of(options))
            .band(curve, points, range, run)
        : Optional.empty();
  }

  @Override
  public Optional<Uncertainty.Covariance> covariance() {
    return sample(detached)
        .map(
            sample ->
                new Uncertainty.Covariance(
                    space.entries(),
                    ParameterReport.covariance(sample, ParameterReport.of(space))));
  }

  @Override
  public Uncertainty economical() {
    return automatic() && resamples() >= LEAST_FOR_PERCENTILES
        ? new UncertaintyWithLimits(
            this,
            run ->
                sample(run)
                    .<ConfidenceLimits>map(
                        sample -> new InterpolatedLimits(this::band, space, sample))
                    .orElse(ConfidenceLimits.NONE))
        : this;
  }

  @Override
  public void describe(Run run, ResultBuilder result) {
    likelihood
        .get()
        .ifPresentOrElse(
            known -> {
              int free = (int) space.entries().stream().filter(known::free).count();
              new Maximum(
                      known,
                      space.guard(known::logAt).applyAsDouble(values()),
                      free,
                      ParameterReport.doubts(known, free))
                  .describe(result);
              result.info(
                  "The log-likelihood, AIC and BIC are those at the moment estimates, not at the maximum.");
            },
            () ->
                result.warn(
                    "These data have no likelihood under this model, so the moments may describe them badly. Try maximum-likelihood to see why."));
    if (wanted()) {
      bootstrap.get().describe(resamples(), run, result);
      ParameterReport.describe(space, this, run, result);
    } else if (!options.text(MethodOfMoments.INTERVALS.name()).equals("none")) {
      bootstrap
          .get()
          .objection()
          .ifPresent(reason -> result.warn("There are no intervals. " + reason));
    }
  }

  private Optional<Band> normalBand(
      Function<Values, DoubleUnaryOperator> curve, double[] points, Domain range, Run run) {
    ParameterSpace inside = space.interior();
    return sample(run)
        .filter(
            sample ->
                inside.size() > 0
                    && sample.stream()
                        .allMatch(
                            point ->
                                Arrays.stream(inside.point(point.values()))
                                    .allMatch(Double::isFinite)))
        .flatMap(
            sample ->
                new WaldLimits(
                        ParameterReport.normal(inside, sample),
                        ConfidenceLevel.of(options),
                        "Wald, with the covariance of a " + method())
                    .band(curve, points, range, run));
  }

  private Optional<List<Weighted>> sample(Run run) {
    return wanted()
        ? Optional.of(PercentileLimits.equally(draws(resamples(), run)))
            .filter(sample -> 2 * sample.size() >= resamples())
        : Optional.empty();
  }

  private boolean automatic() {
    return options.text(MethodOfMoments.INTERVALS.name()).equals("automatic");
  }

  private boolean wanted() {
    return !options.text(MethodOfMoments.INTERVALS.name()).equals("none")
        && bootstrap.get().objection().isEmpty();
  }

  private int resamples() {
    int asked = options.integer(Bootstrap.RESAMPLES.name());
    return automatic()
        ? (int)
            Math.min(
                asked,
                Math.max(
                    LEAST_RESAMPLES,
                    BUDGET / likelihood.get().map(Likelihood::observations).orElse(1L)))
        : asked;
  }
}
