package org.wearbench.core.law;

import org.wearbench.core.Capable;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;

/**
 * The law of a time to failure, which may be infinite with some probability. Only the reliability
 * and a time scale are required; override the rest where there is a closed form. Implementations
 * are thread-safe.
 *
 * @since 1.0
 */
public interface LifeLaw extends Capable {
  /** R(t) = P(T &gt; t), for t ≥ 0. */
  double reliability(double time);

  /** A positive, finite time of the order of the life, from which searches start. */
  double timeScale();

  /** F(t) = 1 − R(t). Override it to keep small chances accurate. */
  default double failure(double time) {
    return 1 - reliability(time);
  }

  /** ln R(t). Override it to keep a far tail from underflowing. */
  default double logReliability(double time) {
    return Math.log(reliability(time));
  }

  /** The reliability with its error, for a law that is itself approximate or simulated. */
  default Approximation reliabilityWithError(double time) {
    return Approximation.exact(reliability(time));
  }

  /** The density; by default a five-point difference of the smaller tail. */
  default double density(double time) {
    return LifeCalculus.density(this, time);
  }

  /** The hazard f/R. */
  default double hazard(double time) {
    double density = density(time);
    return density == 0 ? 0 : density / reliability(time);
  }

  /** The time by which a share has failed; infinite if that share never does. */
  default double quantile(double probability) {
    return LifeCalculus.quantile(this, probability);
  }

  /** The quantile, with the error that it takes from the reliability. */
  default Approximation quantileWithError(double probability) {
    return LifeCalculus.quantileWithError(this, probability);
  }

  /** The mean life, ∫R over all times. Override it when it is known to be infinite. */
  default Approximation mean() {
    return meanUpTo(Double.POSITIVE_INFINITY);
  }

  /** The mean of the life cut off at a time, ∫R from 0 to that time. */
  default Approximation meanUpTo(double time) {
    return LifeCalculus.meanUpTo(this, time);
  }

  /** An exact draw; by default by inversion. */
  default double sample(RandomStream random) {
    return quantile(random.uniform());
  }

  /** The law of the remaining life of a unit known only to be working at an age. */
  default LifeLaw after(double age) {
    return age == 0 ? this : new ResidualLife(this, age);
  }

  /** The law of this life when it starts only after a delay. */
  default LifeLaw delayed(double delay) {
    return delay == 0 ? this : new DelayedLife(this, delay);
  }
}
