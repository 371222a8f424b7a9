package org.wearbench.estimators.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.estimators.ComputedOnce;
import org.wearbench.estimators.ParameterReport;
import org.wearbench.estimators.intervals.Bootstrap;
import org.wearbench.estimators.intervals.BoundaryLimits;
import org.wearbench.estimators.intervals.ConfidenceLevel;
import org.wearbench.estimators.intervals.ConfidenceLimits;
import org.wearbench.estimators.intervals.EconomicalProfile;
import org.wearbench.estimators.intervals.ProfileLimits;
import org.wearbench.estimators.intervals.UncertaintyWithLimits;
import org.wearbench.estimators.intervals.WaldLimits;
import org.wearbench.estimators.posterior.MetropolisChains;
import org.wearbench.estimators.posterior.PosteriorDensity;
import org.wearbench.estimators.posterior.PosteriorQuadrature;
import org.wearbench.estimators.posterior.PosteriorSample;
import org.wearbench.estimators.posterior.PriorDensity;
import org.wearbench.estimators.search.BoundaryInterval;
import org.wearbench.estimators.search.FreeParameter;
import org.wearbench.estimators.search.LocalMaximum;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.fit.FlatLikelihood;

/**
 * The uncertainty of a maximum-likelihood estimate. Its draws come from the posterior under the
 * default prior, whose intervals have their stated coverage in small samples to a higher order than
 * those of a bootstrap or a normal law (Welch and Peers 1963), and exactly in location and scale
 * families.
 */
final class LikelihoodUncertainty implements Uncertainty {
  /**
   * Profiles are automatic while the likelihood's cost, times the square of the number of
   * parameters, is below this: about a second's work.
   */
  private static final double PROFILE_BUDGET = 20_000;

  /**
   * A posterior takes some thousands of likelihoods. Above this cost the data are many, and the
   * normal law is close to it.
   */
  private static final double POSTERIOR_BUDGET = 20_000;

  /**
   * With more parameters, as in a mixture, chains are long and hundreds of further fits take
   * minutes, so the normal law is taken sooner, and in place of a bootstrap.
   */
  private static final int MOST_REFITTED = 4;

  private static final int MOST_SAMPLED = 12;
  private static final int STEPS = 1000;
  private static final double MOST_R_HAT = 1.05;

  /** A way to draw values, with its name. */
  private record Source(String method, BiFunction<Integer, Run, List<Values>> draws) {}

  private final LikelihoodMaximum best;
  private final String intervals;
  private final ConfidenceLevel confidence;
  private final int resamples;
  private final Run detached;
  private final ComputedOnce<Optional<LocalMaximum>> peak;
  private final ComputedOnce<List<BoundaryInterval>> inroads =
      new ComputedOnce<>(this::findInroads);
  private final Lazy<Bootstrap> bootstrap;
  private final ComputedOnce<Source> source = new ComputedOnce<>(this::chooseSource);

  LikelihoodUncertainty(FitTask task, LikelihoodMaximum best, Values options, Run detached) {
    this.best = best;
    this.detached = detached;
    intervals = options.text(MaximumLikelihood.INTERVALS.name());
    confidence = ConfidenceLevel.of(options);
    resamples = options.integer(Bootstrap.RESAMPLES.name());
    peak = new ComputedOnce<>(best::curvature);
    bootstrap =
        new Lazy<>(
            () ->
                new Bootstrap(
                    task.data(),
                    best.values(),
                    Optional.of(best.likelihood()),
                    options,
                    (data, run) -> {
                      LikelihoodMaximum again =
                          LikelihoodMaximum.of(
                              new FitTask(
                                  task.kind(), task.settings().shapedLike(best.values()), data),
                              Optional.of(best.values()),
                              run);
                      again
                          .fault()
                          .filter(fault -> !again.limiting())
                          .ifPresent(
                              fault -> {
                                throw fault;
                              });
                      return again.values();
                    }));
  }

  @Override
  public String method() {
    return source.get(detached).method();
  }

  @Override
  public List<Values> draws(int count, Run run) {
    return source.get(run).draws().apply(count, run);
  }

  @Override
  public Optional<Band> band(
      Function<Values, DoubleUnaryOperator> curve, double[] points, Domain range, Run run) {
    return limits(intervals.equals("automatic") ? profiled() ? "profile" : "wald" : intervals, run)
        .band(curve, points, range, run);
  }

  /** Whether the data are few enough for automatic intervals to be profiles. */
  private boolean profiled() {
    int size = best.space().size();
    return best.likelihood().cost() * Math.pow(size, 2) <= PROFILE_BUDGET
        && size <= MOST_SAMPLED / 2;
  }

  @Override
  public Optional<Uncertainty.Covariance> covariance() {
    return peak.get(detached).map(LocalMaximum::covariance);
  }

  @Override
  public Uncertainty economical() {
    return economical(EconomicalProfile.Precision.COMPUTED);
  }

  @Override
  public Uncertainty forSimulated() {
    return economical(EconomicalProfile.Precision.SIMULATED);
  }

  private Uncertainty economical(EconomicalProfile.Precision precision) {
    return intervals.equals("automatic") && profiled()
        ? new UncertaintyWithLimits(
            this,
            run ->
                about(
                    (found, level) ->
                        new EconomicalProfile(found, best.logLikelihood(), level, precision),
                    run))
        : this;
  }

  void describe(Run run, ResultBuilder result) {
    if (peak.get(run).isEmpty() && best.fault().isEmpty() && best.space().interior().size() > 0) {
      result.warn(
          "The likelihood has no clear peak at the estimate, so these data cannot tell all the"
              + " parameters apart and there are no standard errors. Give one of them a value, or"
              + " choose a simpler model.");
    }
    if (intervals.equals("bootstrap")) {
      bootstrap
          .get()
          .objection()
          .ifPresentOrElse(
              reason -> result.warn("There are no intervals. " + reason),
              () -> bootstrap.get().describe(resamples, run, result));
    }
    ParameterReport.describe(
        intervals.equals("bootstrap") ? best.space() : best.space().interior(), this, run, result);
    if (!intervals.equals("bootstrap") && !intervals.equals("none")) {
      describeBounds(run, result);
    }
    Result shown = result.build();
    for (FreeParameter each : best.space().coordinates()) {
      shown
          .value(each.entry())
          .flatMap(estimate -> FlatLikelihood.warning(estimate, each.parameter()))
          .ifPresent(result::add);
    }
  }

  private ConfidenceLimits limits(String method, Run run) {
    return switch (method) {
      case "profile" ->
          about((found, level) -> new ProfileLimits(found, best.logLikelihood(), level), run);
      case "wald" -> about((found, level) -> new WaldLimits(found, level, "Wald"), run);
      case "bootstrap" ->
          bootstrap.get().objection().isEmpty()
              ? bootstrap.get().limits(resamples, confidence)
              : ConfidenceLimits.NONE;
      default -> ConfidenceLimits.NONE;
    };
  }

  /** Limits from the peak, which also let the estimates on bounds leave them. */
  private ConfidenceLimits about(
      BiFunction<LocalMaximum, ConfidenceLevel, ConfidenceLimits> method, Run run) {
    ConfidenceLimits held =
        peak.get(run).map(found -> method.apply(found, confidence)).orElse(ConfidenceLimits.NONE);
    List<BoundaryInterval> found = inroads.get(run);
    return found.isEmpty()
        ? held
        : new BoundaryLimits(
            peak.get(run).isPresent() ? held : BoundaryLimits.at(best.values(), confidence),
            found,
            best.logLikelihood().applyAsDouble(best.values()),
            confidence,
            method);
  }

  private List<BoundaryInterval> findInroads(Run run) {
    boolean affordable =
        best.likelihood().cost() <= POSTERIOR_BUDGET && best.space().size() <= MOST_SAMPLED / 2;
    boolean peaked = peak.get(run).isPresent() || best.space().interior().size() == 0;
    if (best.fault().isPresent() || !peaked || !(affordable || intervals.equals("profile"))) {
      return List.of();
    }
    return best.onBounds().stream()
        .flatMap(
            each ->
                BoundaryInterval.of(
                    best.space(), each, best.logLikelihood(run), confidence.fall(), run)
                    .stream())
        .toList();
  }

  private void describeBounds(Run run, ResultBuilder result) {
    List<FreeParameter> held = new ArrayList<>(best.onBounds());
    for (BoundaryInterval inroad : inroads.get(run)) {
      FreeParameter each = inroad.coordinate();
      held.remove(each);
      result.add(
          BoundaryLimits.withInterval(
              Quantity.of(each.parameter(), each.entry(), best.values().number(each.entry())),
              inroad,
              confidence));
    }
    held.removeIf(each -> each.end(false) == each.end(true));
    if (!held.isEmpty() && peak.get(run).isPresent()) {
      result.warn(
          "The intervals take "
              + String.join(" and ", held.stream().map(FreeParameter::entry).toList())
              + " as known, so they may be too short."
              + (intervals.equals("profile")
                  ? ""
                  : " To allow for that, set the estimator's intervals to profile."));
    }
  }

  private Source chooseSource(Run run) {
    Optional<Source> chosen = Optional.empty();
    if (!intervals.equals("bootstrap")) {
      int size = best.space().size();
      boolean many = size > MOST_REFITTED;
      boolean sampled =
          best.likelihood().cost() * (many ? size : 1) <= POSTERIOR_BUDGET
              && size <= MOST_SAMPLED
              && !intervals.equals("wald");
      chosen = sampled ? posterior(run) : chosen;
      if (chosen.isEmpty() && (many || !sampled)) {
        chosen = peak.get(run).map(LikelihoodUncertainty::normal);
      }
    }
    return chosen.orElseGet(() -> new Source(bootstrap.get().method(), bootstrap.get()::draws));
  }

  private Optional<Source> posterior(Run run) {
    PosteriorDensity density;
    try {
      density =
          PosteriorDensity.of(
              best.space(),
              best.likelihood(),
              new PriorDensity(best.space(), ""),
              List.of(best.values()),
              run);
    } catch (Problem improper) {
      return Optional.empty();
    }
    Optional<PosteriorSample> lattice =
        density.size() <= PosteriorQuadrature.MOST_PARAMETERS
            ? Optional.<PosteriorSample>of(new PosteriorQuadrature(density, run))
                .filter(PosteriorSample::converged)
            : Optional.empty();
    return lattice
        .or(
            () ->
                Optional.of(new MetropolisChains(density, STEPS, run))
                    .filter(chains -> chains.mixing().rHat() < MOST_R_HAT))
        .map(
            sample ->
                new Source(
                    "posterior under a non-informative prior",
                    (count, later) -> sample.draws(count, later.stream("draws", 0))));
  }

  private static Source normal(LocalMaximum peak) {
    return new Source(
        "normal approximation to the likelihood",
        (count, run) ->
            IntStream.range(0, count)
                .mapToObj(
                    i -> {
                      RandomStream random = run.stream("draws", i);
                      return peak.space()
                          .clamp(
                              peak.at(
                                  DoubleStream.generate(random::normal)
                                      .limit(peak.space().size())
                                      .toArray()));
                    })
                .filter(peak.space()::allows)
                .toList());
  }
}
