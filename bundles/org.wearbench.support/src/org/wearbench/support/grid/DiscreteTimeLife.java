package org.wearbench.support.grid;

import java.util.function.LongToDoubleFunction;
import java.util.function.LongUnaryOperator;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.WholeSteps;
import org.wearbench.numerics.Approximation;

/**
 * A life that can end only at whole steps. Its density spreads each step's chance evenly over that
 * step.
 *
 * @param survival the chance of working after so many steps, which falls to 0
 * @param error a bound on the error of that chance
 */
public record DiscreteTimeLife(
    double step, double timeScale, LongToDoubleFunction survival, LongToDoubleFunction error)
    implements LifeLaw {
  /** Sums stop at this chance of working, which is far below the error of any table. */
  private static final double ENDED = 1e-14;

  @Override
  public double reliability(double time) {
    return survival.applyAsDouble(WholeSteps.in(time, step));
  }

  @Override
  public Approximation reliabilityWithError(double time) {
    return Approximation.bounded(reliability(time), error.applyAsDouble(WholeSteps.in(time, step)));
  }

  @Override
  public double density(double time) {
    long done = Math.min(WholeSteps.in(time, step), Long.MAX_VALUE - 1);
    return Math.max(0, survival.applyAsDouble(done) - survival.applyAsDouble(done + 1)) / step;
  }

  @Override
  public double quantile(double probability) {
    if (probability <= 0) {
      return 0;
    }
    long working = 0;
    long failed = Math.max(1, WholeSteps.in(timeScale, step));
    double left = Math.max(0, 1 - probability);
    while (survival.applyAsDouble(failed) > left) {
      working = failed;
      failed *= 2;
    }
    while (failed - working > 1) {
      long middle = (working + failed) / 2;
      if (survival.applyAsDouble(middle) > left) {
        working = middle;
      } else {
        failed = middle;
      }
    }
    return failed * step;
  }

  @Override
  public Approximation quantileWithError(double probability) {
    double time = quantile(probability);
    long steps = WholeSteps.in(time, step);
    double doubt =
        Math.max(error.applyAsDouble(steps), error.applyAsDouble(Math.max(0, steps - 1)));
    return Approximation.bounded(
        time, Math.max(quantile(probability + doubt) - time, time - quantile(probability - doubt)));
  }

  @Override
  public Approximation meanUpTo(double time) {
    double sum = 0;
    double errors = 0;
    for (long done = 0; done * step < time; done++) {
      double working = survival.applyAsDouble(done);
      if (working < ENDED) {
        break;
      }
      double length = Math.min(step, time - done * step);
      sum += length * working;
      errors += length * error.applyAsDouble(done);
    }
    return Approximation.bounded(sum, errors);
  }

  @Override
  public LifeLaw after(double age) {
    long done = WholeSteps.in(age, step);
    double working = survival.applyAsDouble(done);
    if (working < ENDED || !WholeSteps.fit(age, step)) {
      return LifeLaw.super.after(age);
    }
    LongUnaryOperator total = more -> done + Math.min(more, Long.MAX_VALUE - done);
    LongToDoubleFunction later =
        more -> Math.min(1, survival.applyAsDouble(total.applyAsLong(more)) / working);
    return new DiscreteTimeLife(
        step,
        timeScale,
        later,
        more ->
            Math.min(
                1,
                (error.applyAsDouble(total.applyAsLong(more))
                        + later.applyAsDouble(more) * error.applyAsDouble(done))
                    / working));
  }
}
