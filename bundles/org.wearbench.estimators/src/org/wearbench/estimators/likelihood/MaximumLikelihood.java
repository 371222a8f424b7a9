package org.wearbench.estimators.likelihood;

import java.util.Optional;
import org.wearbench.core.Run;
import org.wearbench.core.fit.Estimate;
import org.wearbench.core.fit.EstimatorKind;
import org.wearbench.core.fit.FitTask;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.estimators.ComputedOnce;
import org.wearbench.estimators.intervals.Bootstrap;
import org.wearbench.estimators.intervals.ConfidenceLevel;

/** The parameters under which the data are most likely. */
public final class MaximumLikelihood implements EstimatorKind {
  static final Parameter INTERVALS =
      Parameter.choice(
          "intervals",
          "Intervals",
          "Profile follows the likelihood and suits small samples; wald uses its curvature alone; bootstrap estimates again on resampled data. Automatic is profile, or wald where the data or the parameters are many.",
          "automatic",
          "profile",
          "wald",
          "bootstrap",
          "none");

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Maximum likelihood",
        "The parameters under which the data are most likely, with standard errors, intervals, AIC and BIC.",
        INTERVALS,
        ConfidenceLevel.PARAMETER,
        Bootstrap.RESAMPLING,
        Bootstrap.RESAMPLES);
  }

  @Override
  public Optional<String> objection(FitTask task) {
    return Optional.empty();
  }

  @Override
  public int preference() {
    return 10;
  }

  @Override
  public Estimate estimate(FitTask task, Values options, Run run) {
    LikelihoodMaximum best = LikelihoodMaximum.of(task, Optional.empty(), run);
    // A parameter on a bound can leave another without a role, and the fit is none the worse.
    best.fault()
        .filter(fault -> !best.limiting() || best.onBounds().isEmpty())
        .ifPresent(
            fault -> {
              throw fault;
            });
    return new LikelihoodEstimate(task, best, options, ComputedOnce.detached(run));
  }
}
