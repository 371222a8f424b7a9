package org.wearbench.support.law;

import java.util.OptionalDouble;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Normal;

/**
 * The quantile of a mixture, by secants from that of one of its lives. The normal score of the
 * chance is nearly straight in the logarithm of time, so this takes under half the sums that a
 * bracket takes.
 */
final class SecantQuantile {
  /** The first step, in the logarithm of time. */
  private static final double FIRST_STEP = 0.01;

  private static final int MOST_STEPS = 8;

  /** It ends once the score is missed by less than this, which the last step all but removes. */
  private static final double MISSED = 1e-7;

  private SecantQuantile() {}

  /** The quantile; empty if the secants do not settle, as on a law with steps or gaps. */
  static OptionalDouble of(LifeLaw mixture, LifeLaw typical, double probability) {
    double time = probability > 0 && probability < 1 ? typical.quantile(probability) : 0;
    if (time == 0 || Double.isInfinite(time)) {
      return OptionalDouble.empty();
    }
    double miss = miss(mixture, time, probability);
    double step = Math.copySign(FIRST_STEP, -miss);
    for (int i = 0; i < MOST_STEPS && Math.abs(step) < 1; i++) {
      time *= Math.exp(step);
      double next = miss(mixture, time, probability);
      step *= next / (miss - next);
      miss = next;
      if (Math.abs(miss) < MISSED && Math.abs(step) < FIRST_STEP) {
        return OptionalDouble.of(time * Math.exp(step));
      }
    }
    return OptionalDouble.empty();
  }

  /** By how many normal scores the chance of failing by a time exceeds a probability. */
  private static double miss(LifeLaw life, double time, double probability) {
    double score =
        probability <= 0.5
            ? Normal.quantile(Math.min(1, life.failure(time)))
            : -Normal.quantile(Math.min(1, life.reliability(time)));
    return score - Normal.quantile(probability);
  }
}
