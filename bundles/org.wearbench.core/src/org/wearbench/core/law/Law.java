package org.wearbench.core.law;

import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.wearbench.numerics.RandomStream;

/**
 * The law of a level. Implementations are immutable.
 *
 * @since 1.0
 */
public interface Law {
  /** The logarithm of the density, with all its constants; minus infinity outside the support. */
  double logDensity(double x);

  /** P(X &lt; x). */
  double below(double x);

  /** P(X ≥ x). Override it to keep a far tail accurate. */
  default double above(double x) {
    return 1 - below(x);
  }

  /** ln P(X &lt; x). Override it to keep a far tail from underflowing. */
  default double logBelow(double x) {
    return Math.log(below(x));
  }

  /** The level below which lies a probability. */
  double quantile(double probability);

  /** An exact draw. */
  default double sample(RandomStream random) {
    return quantile(random.uniform());
  }

  /** The law of {@code shift} plus a variable that has a Commons Statistics distribution. */
  static Law of(ContinuousDistribution distribution, double shift) {
    return new ShiftedLaw(distribution, shift);
  }

  /** The normal law. */
  static Law normal(double mean, double sd) {
    return new NormalLaw(mean, sd);
  }
}
