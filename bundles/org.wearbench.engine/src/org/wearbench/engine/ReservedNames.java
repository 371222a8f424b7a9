package org.wearbench.engine;

import java.util.List;
import java.util.Map;
import org.wearbench.core.kind.ExtensionPoint;

/**
 * The kinds of release 1.0, whose names no plug-in can take. A plug-in may have chosen any other
 * name before we did, so it keeps that one. Never add to these lists.
 */
final class ReservedNames {
  private static final Map<String, String> BY_POINT =
      Map.of(
          "datasets",
          "degradation events lifetimes table",
          "processes",
          """
          bessel competing-damage cox-ingersoll-ross delayed-wiener exponential free-form-gamma gamma
          gamma-life gamma-random-rate geometric-brownian graded inverse-gaussian
          inverse-gaussian-random-drift log-ornstein-uhlenbeck lognormal markov matched-gamma
          modulated-gamma ornstein-uhlenbeck paris-erdogan partial-repair perturbed-compound-poisson
          perturbed-gamma repairable staged-repair two-failure-types virtual-age weibull wiener
          wiener-random-drift""",
          "estimators",
          "bayesian maximum-likelihood moments",
          "parts",
          "exponential gamma gaussian logit lognormal markov two-level weibull",
          "structures",
          "consecutive k-out-of-n parallel series",
          "policies",
          """
          age-replacement best-possible block-replacement dynamic-replacement failure-finding
          imperfect-maintenance periodic-inspection quantile-inspection repair-by-age repair-by-level
          residual-life-inspection run-to-failure stress-based-intervals stress-based-limits""",
          "simulators",
          "deterministic monte-carlo",
          "optimisers",
          "global-search",
          "analyses",
          """
          advice ageing-class availability backtest change-point covariate-selection
          decision-uncertainty expected-failures filtered-level independence-test intrinsic-rates
          kaplan-meier last-passage mean-cumulative model-choice precedence-chart preventive-period
          redundancy reliability remaining-life replacement-date savage-chart scenario-life
          sensor-value simulated-paths sweep weighted-precedence-chart""");

  private ReservedNames() {}

  /** Whether a name at a point is one of them. */
  static boolean has(ExtensionPoint<?> point, String name) {
    return List.of(BY_POINT.getOrDefault(point.id(), "").split("\\s+")).contains(name);
  }
}
