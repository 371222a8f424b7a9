package org.wearbench.estimators.posterior;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.fit.Estimate;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.fit.Maximum;
import org.wearbench.core.fit.Uncertainty;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.estimators.ParameterReport;
import org.wearbench.estimators.intervals.ConfidenceLevel;
import org.wearbench.estimators.intervals.InterpolatedLimits;
import org.wearbench.estimators.intervals.PercentileLimits;
import org.wearbench.estimators.intervals.UncertaintyWithLimits;
import org.wearbench.estimators.search.ParameterSpace;
import org.wearbench.estimators.search.Vectors;

/** A posterior, whose values are its means. */
final class PosteriorEstimate implements Estimate, Uncertainty {
  /** The most points over which a function's interval is taken, and a curve's band. */
  private static final int FOR_INTERVAL = 4000;

  private static final int FOR_BAND = 600;

  /** Chains check a quadrature only if one likelihood costs less than this. */
  private static final double CHECK_BUDGET = 5000;

  /**
   * The unit of a power law's coefficient depends on this parameter, so the model at their means
   * would depend on the unit of time.
   */
  private static final String EXPONENT = "exponent";

  private final PosteriorDensity density;
  private final Likelihood likelihood;
  private final Values options;
  private final String prior;
  private final PosteriorCharts charts;
  private final Dataset data;
  private final PosteriorSample sample;
  private final boolean byChains;
  private final List<Weighted> points;
  private final ParameterSpace space;
  private final boolean atMeans;

  PosteriorEstimate(
      PosteriorDensity density,
      Likelihood likelihood,
      Values options,
      String prior,
      PosteriorCharts charts,
      Dataset data,
      Run run) {
    this.charts = charts;
    this.data = data;
    this.density = density;
    this.likelihood = likelihood;
    this.options = options;
    this.prior = prior;
    Optional<PosteriorSample> lattice =
        lattice(density, options.text(BayesianEstimator.METHOD.name()), run);
    byChains = lattice.isEmpty();
    sample =
        lattice.orElseGet(
            () ->
                new MetropolisChains(
                    density, options.integer(BayesianEstimator.STEPS.name()), run));
    points = sample.rule(10 * FOR_INTERVAL);
    ParameterSpace modal = density.mode().space();
    double[] means = ParameterReport.mean(points, ParameterReport.of(modal));
    Values mean = modal.base();
    for (int i = 0; i < means.length; i++) {
      mean = mean.with(modal.get(i).entry(), means[i]);
    }
    // On a curved ridge the means, each right alone, can together describe a model that the data
    // rule out.
    atMeans =
        !modal.entries().contains(EXPONENT)
            && density.logDensity().applyAsDouble(mean) > density.mode().height() - 0.5;
    space = atMeans ? modal.at(mean) : modal;
  }

  private static Optional<PosteriorSample> lattice(
      PosteriorDensity density, String method, Run run) {
    if (method.equals("quadrature") && density.size() > PosteriorQuadrature.MOST_PARAMETERS) {
      throw new Problem(
          "estimator.method",
          "Quadrature serves for at most "
              + PosteriorQuadrature.MOST_PARAMETERS
              + " parameters, and there are "
              + density.size()
              + ". Use chains.");
    }
    return method.equals("chains") || density.size() > PosteriorQuadrature.MOST_PARAMETERS
        ? Optional.empty()
        : Optional.<PosteriorSample>of(new PosteriorQuadrature(density, run))
            .filter(found -> found.converged() || method.equals("quadrature"));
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
    return "posterior";
  }

  @Override
  public List<Values> draws(int count, Run run) {
    return sample.draws(count, run.stream("draws", 0));
  }

  @Override
  public Optional<Band> band(
      Function<Values, DoubleUnaryOperator> curve, double[] places, Domain range, Run run) {
    return new PercentileLimits(
            sample.rule(places.length == 1 ? FOR_INTERVAL : FOR_BAND),
            Optional.empty(),
            ConfidenceLevel.of(options),
            "credible")
        .band(curve, places, range, run);
  }

  @Override
  public Optional<Uncertainty.Covariance> covariance() {
    return Optional.of(
        new Uncertainty.Covariance(
            space.entries(), ParameterReport.covariance(points, ParameterReport.of(space))));
  }

  @Override
  public Uncertainty economical() {
    return new UncertaintyWithLimits(
        this, run -> new InterpolatedLimits(this::band, space, sample.rule(FOR_INTERVAL)));
  }

  @Override
  public List<Weighted> posterior(int most, Run run) {
    return sample.rule(most);
  }

  @Override
  public void describe(Run run, ResultBuilder result) {
    ParameterReport.describe(space, this, run, result);
    result
        .info(prior)
        .info(
            (atMeans
                    ? "The values are posterior means"
                    : "The values are those at the posterior's mode, since its means need not"
                        + " together describe the data")
                + ", and the standard errors are posterior standard deviations, by "
                + (byChains ? MetropolisChains.COUNT + " Markov chains." : "quadrature."));
    new Maximum(likelihood, likelihood.logAt(values()), space.size(), likelihood.remarks())
        .describe(result);
    result
        .info("The log-likelihood, AIC and BIC are those at these values, not at the maximum.")
        .add(summary(result));
    charts.describe(space, this, run, result);
    data.as(DegradationData.class)
        .flatMap(readings -> PredictedLevels.of(readings, likelihood, this, run))
        .ifPresent(result::add);
    sample.describe(result);
    if (!byChains
        && options.text(BayesianEstimator.METHOD.name()).equals("automatic")
        && likelihood.cost() < CHECK_BUDGET) {
      check(run, result);
    }
  }

  /** Holds the quadrature against chains, which would wander to any mass that it had missed. */
  private void check(Run run, ResultBuilder result) {
    MetropolisChains chains =
        new MetropolisChains(density, options.integer(BayesianEstimator.STEPS.name()), run);
    chains.addDiagnostics(result);
    double[] gaps =
        Vectors.along(
            ParameterReport.mean(chains.rule(10 * FOR_INTERVAL), space::point),
            ParameterReport.mean(points, space::point),
            -1);
    double[][] covariance = ParameterReport.covariance(points, space::point);
    double worst =
        IntStream.range(0, gaps.length)
            .mapToDouble(i -> Math.abs(gaps[i]) / Math.sqrt(covariance[i][i]))
            .max()
            .orElseThrow();
    String found =
        "Markov chains, run as a check, find means within "
            + Digits.of(worst, 2)
            + " posterior standard deviations of these";
    result.add(
        worst * Math.sqrt(chains.mixing().effectiveSize()) < 5
            ? Message.info(found + ".")
            : Message.warning(found + ", which is more than their noise. Give firmer priors."));
  }

  private Table summary(ResultBuilder result) {
    Table.Builder table =
        Table.builder("posterior", "Posterior of the parameters")
            .column("parameter", "Parameter", "")
            .column("mean", "Mean", "")
            .column("sd", "Standard deviation", "")
            .column("median", "Median", "");
    double[] means = ParameterReport.mean(points, ParameterReport.of(space));
    double[][] covariance = ParameterReport.covariance(points, ParameterReport.of(space));
    double[] weights = points.stream().mapToDouble(Weighted::weight).toArray();
    for (int i = 0; i < means.length; i++) {
      String entry = space.get(i).entry();
      double[] numbers =
          points.stream().mapToDouble(point -> point.values().number(entry)).toArray();
      DoubleUnaryOperator quantile = share -> PercentileLimits.quantile(numbers, weights, share);
      double spread = Math.sqrt(covariance[i][i]);
      table.row(entry, means[i], spread, quantile.applyAsDouble(0.5));
      if (spread > quantile.applyAsDouble(0.975) - quantile.applyAsDouble(0.025)) {
        result.warn(
            "The posterior of "
                + entry
                + " has so long a tail that its mean and standard deviation are unreliable, and may"
                + " be infinite. Use its median and interval.");
      }
    }
    return table.build();
  }
}
