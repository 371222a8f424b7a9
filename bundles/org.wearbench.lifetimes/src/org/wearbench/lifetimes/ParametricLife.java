package org.wearbench.lifetimes;

import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Logs;

/** A life law of a family that is closed under changes of the time scale. */
interface ParametricLife extends LifeLaw {
  /** ln f(t). */
  double logDensity(double time);

  /** The law of this life multiplied by a factor. */
  ParametricLife stretched(double factor);

  @Override
  default double reliability(double time) {
    return Math.exp(logReliability(time));
  }

  @Override
  default double failure(double time) {
    return 0 - Math.expm1(logReliability(time));
  }

  @Override
  default double density(double time) {
    return Math.exp(logDensity(time));
  }

  @Override
  default double hazard(double time) {
    return Math.exp(logDensity(time) - logReliability(time));
  }

  @Override
  default Approximation quantileWithError(double probability) {
    return Approximation.exact(quantile(probability));
  }

  /** ln P(lower &lt; T ≤ upper). */
  default double logBetween(double lower, double upper) {
    return Logs.subtract(logReliability(lower), logReliability(upper));
  }

  /**
   * Σ ln f(failure) + Σ ln R(removal) − Σ ln R(entry) (Meeker and Escobar 1998, chapters 2 and 11).
   */
  default double logLikelihoodOfDates(Stratum lives) {
    return lives.failures().sum(this::logDensity)
        + lives.removals().sum(this::logReliability)
        - lives.entries().sum(this::logReliability);
  }
}
