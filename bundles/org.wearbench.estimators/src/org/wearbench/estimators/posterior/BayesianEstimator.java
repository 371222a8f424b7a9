package org.wearbench.estimators.posterior;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.fit.Estimate;
import org.wearbench.core.fit.EstimatorKind;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.fit.JeffreysPrior;
import org.wearbench.core.fit.Likelihood;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.estimators.intervals.ConfidenceLevel;
import org.wearbench.estimators.search.ParameterSpace;

/** The posterior of the parameters, given the data and a prior. */
public final class BayesianEstimator implements EstimatorKind {
  private static final Parameter PRIOR =
      Parameter.choice(
          "prior",
          "Default prior",
          "Scale-free is flat in the logarithm of each positive parameter, such as 1/(shape·rate), and does not depend on units. Jeffreys' prior, where the process offers it, may depend on the unit of time.",
          "scale-free",
          "jeffreys");
  private static final Parameter PRIORS =
      Parameter.of(
              Parameter.Type.TEXT,
              "priors",
              "Expert priors",
              "What is known beforehand of a parameter, or of a ratio of two. "
                  + PriorDensity.SYNTAX)
          .optional();
  static final Parameter METHOD =
      Parameter.choice(
          "method",
          "Method",
          "Quadrature has no noise, and serves for one or two parameters; chains (Markov chain Monte Carlo) serve for any number. Automatic is quadrature where it serves, checked by chains.",
          "automatic",
          "quadrature",
          "chains");
  static final Parameter STEPS =
      Parameter.integer(
              "steps",
              "Steps of each chain",
              "The length of each of the four chains, after its burn-in.")
          .in(Domain.closed(200, 200_000))
          .byDefault("2500");

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Bayesian",
        "Joins the data to a prior. It gives credible intervals, and a predictive life that allows for how poorly the parameters are known. Use it for small samples, or to bring in an expert's knowledge.",
        PRIOR,
        PRIORS,
        ConfidenceLevel.PARAMETER,
        METHOD,
        STEPS);
  }

  @Override
  public Optional<String> objection(FitTask task) {
    return task.settings().unknowns().stream()
        .filter(unknown -> unknown.parameter().type() == Parameter.Type.INTEGER)
        .findFirst()
        .map(unknown -> "it cannot estimate a whole number such as " + unknown.name());
  }

  @Override
  public Estimate estimate(FitTask task, Values options, Run run) {
    Likelihood likelihood = task.likelihood();
    ParameterSpace space = ParameterSpace.of(task.settings(), likelihood.start(), likelihood::free);
    String expert = options.optionalText(PRIORS.name()).orElse("").strip();
    PriorDensity priors = new PriorDensity(space, expert);
    boolean jeffreys = options.text(PRIOR.name()).equals("jeffreys");
    if (space.coordinates().stream().allMatch(each -> each.end(false) == each.end(true))) {
      throw new Problem(
          "estimator", "The bounds leave nothing to estimate. Widen them, or give the values.");
    }
    ToDoubleFunction<Values> logPrior = jeffreys ? jeffreys(task, space, expert) : priors;
    PosteriorDensity density =
        PosteriorDensity.of(
            priors.support(),
            likelihood,
            logPrior,
            likelihood.starts().stream().map(start -> start.with(task.settings().given())).toList(),
            run);
    String prior =
        jeffreys
            ? "Jeffreys', for an increment over one unit of time; it changes with that unit"
            : expert.isEmpty()
                ? "flat in the logarithm of each parameter that must be positive, and flat in any other"
                : expert + "; flat in all else";
    return new PosteriorEstimate(
        density,
        likelihood,
        options,
        "Prior: " + prior + ".",
        new PosteriorCharts(logPrior, priors.statements()),
        task.data(),
        run);
  }

  private static ToDoubleFunction<Values> jeffreys(
      FitTask task, ParameterSpace space, String expert) {
    if (!expert.isEmpty()) {
      throw new Problem(
          "estimator.prior",
          "Jeffreys' prior covers all the parameters, so it does not go with an expert's. Remove one of prior and priors.");
    }
    JeffreysPrior prior =
        task.kind()
            .as(JeffreysPrior.class)
            .orElseThrow(
                () ->
                    new Problem(
                        "estimator.prior",
                        "This kind of process does not offer Jeffreys' prior. Use scale-free, or give an expert's priors."));
    prior.logJeffreys(
        space.base(), task.settings()); // Lets it refuse the settings in its own words.
    return values -> prior.logJeffreys(values, task.settings());
  }
}
