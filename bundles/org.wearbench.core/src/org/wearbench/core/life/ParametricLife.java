package org.wearbench.core.life;

import java.util.function.DoubleUnaryOperator;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;

/**
 * A life law with a density. A law that puts weight below age 0, as the normal law does, is fitted
 * as it stands; in service that share of units fails at once.
 *
 * @since 1.1
 */
public interface ParametricLife extends LifeLaw {
  /**
   * The law with these logarithms of its reliability and density, and a time of the order of its
   * life.
   */
  static ParametricLife of(
      double timeScale, DoubleUnaryOperator logReliability, DoubleUnaryOperator logDensity) {
    return new FormulaLife(timeScale, logReliability, logDensity);
  }

  @Override
  double logReliability(double time);

  /** ln f(t), with all its constants. */
  double logDensity(double time);

  /**
   * The law of this life multiplied by a factor. Override it where the family is closed under that.
   */
  default ParametricLife stretched(double factor) {
    return factor == 1 ? this : new StretchedLife(this, factor);
  }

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
}
