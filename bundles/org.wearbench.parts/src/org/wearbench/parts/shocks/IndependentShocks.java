package org.wearbench.parts.shocks;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Quadrature;

/**
 * Shocks whose intensity does not depend on further wear: R(t) = R₀(t)·exp(−∫ intensity).
 *
 * @param base the law R₀ without shocks, from the same age
 * @param step if positive, a shock takes effect at the end of its step
 */
record IndependentShocks(LifeLaw base, ShockRates rates, double age, double level, double step)
    implements ShockedLife {
  private static final double TOLERANCE = 1e-9;

  /** Sums over steps stop at this reliability, or at this many steps. */
  private static final double NEGLIGIBLE = 1e-14;

  private static final int MOST_STEPS = 10_000_000;

  private double expected(double time) {
    double elapsed = step > 0 && Double.isFinite(time) ? step * WholeSteps.in(time, step) : time;
    return calm() || elapsed == 0
        ? 0
        : Double.isInfinite(elapsed) ? elapsed : elapsed * rates.at(age + elapsed / 2, level);
  }

  private boolean calm() {
    return rates.at(1, level) == 0;
  }

  @Override
  public double reliability(double time) {
    return base.reliability(time) * Math.exp(-expected(time));
  }

  @Override
  public double logReliability(double time) {
    return base.logReliability(time) - expected(time);
  }

  @Override
  public double failure(double time) {
    return base.failure(time) - base.reliability(time) * Math.expm1(-expected(time));
  }

  @Override
  public Approximation reliabilityWithError(double time) {
    return base.reliabilityWithError(time).times(Math.exp(-expected(time)));
  }

  @Override
  public double density(double time) {
    return base.density(time) * Math.exp(-expected(time))
        + rates.at(age + time, level) * reliability(time);
  }

  @Override
  public double timeScale() {
    double shock = rates.timeTo(1, age, level);
    return base.failure(Math.min(shock, base.timeScale())) == 0 && Double.isFinite(shock)
        ? shock
        : Math.min(shock, base.timeScale());
  }

  @Override
  public double quantile(double probability) {
    double time = calm() ? base.quantile(probability) : ShockedLife.super.quantile(probability);
    return step > 0 ? step * Math.rint(time / step) : time;
  }

  @Override
  public Approximation meanUpTo(double time) {
    if (calm()) {
      return Double.isInfinite(time) ? base.mean() : base.meanUpTo(time);
    }
    return step > 0
        ? overSteps(time, from -> Math.min(step, time - from))
        : ShockedLife.super.meanUpTo(time);
  }

  /** The sum of the reliability at the start of each step, times a weight. */
  private Approximation overSteps(double end, DoubleUnaryOperator weight) {
    Approximation sum = Approximation.exact(0);
    for (int k = 0; k * step < end && reliability(k * step) > NEGLIGIBLE; k++) {
      if (k == MOST_STEPS) {
        throw new Problem(
            "The life under shocks lasts more than "
                + Digits.of(MOST_STEPS)
                + " steps. Use a longer step.");
      }
      sum = sum.plus(reliabilityWithError(k * step).times(weight.applyAsDouble(k * step)));
    }
    return sum;
  }

  @Override
  public Approximation failingShare() {
    return Approximation.exact(calm() ? base.failure(Double.MAX_VALUE) : 1);
  }

  @Override
  public Approximation shockShare() {
    if (calm()) {
      return Approximation.exact(0);
    }
    if (step > 0) {
      // Wear that ends a step comes before a shock in the same step.
      return overSteps(
          Double.POSITIVE_INFINITY,
          from ->
              -Math.expm1(expected(from) - expected(from + step))
                  * base.reliability(from + step)
                  / base.reliability(from));
    }
    double[] cuts =
        DoubleStream.of(0, 1e-3, 0.1, 0.5, 0.9, 1 - 1e-3, 1 - TOLERANCE * 1e-3)
            .map(this::quantile)
            .toArray();
    Approximation mean = mean();
    Approximation share =
        Quadrature.integrate(
            time -> rates.at(age + time, level) * reliability(time), TOLERANCE, cuts);
    return share.plus(
        new Approximation(0, share.value() * mean.error() / mean.value(), mean.simulated()));
  }
}
