package org.wearbench.parts.environments;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.wearbench.core.Lazy;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Quadrature;
import org.wearbench.support.law.TabulatedLife;

/** A life on a random clock Λ that does not depend on it: R(t) = E R₀(Λ(t)). */
final class AcceleratedLife implements LifeLaw {
  /** Of the table of R₀; and of the mean, whose integrand has a kink at every step of the load. */
  private static final double TABLE_TOLERANCE = 1e-9;

  private static final double MEAN_TOLERANCE = 1e-6;
  private static final double[] LANDMARKS = {1e-4, 0.1, 0.5, 0.9, 1 - 1e-4};

  private final LifeLaw exact;
  private final LifeLaw base;
  private final LoadClock clock;
  private final double[] load;
  private final double left;
  private final Lazy<Double> timeScale;
  private final double baseError;

  /**
   * The life from a law of the present load.
   *
   * @param left the time to the end of its step; 0 if that has just begun
   */
  AcceleratedLife(LifeLaw exact, LoadClock clock, double[] load, double left) {
    this.exact = exact;
    this.clock = clock;
    this.load = load;
    this.left = left;
    baseError = Math.max(TABLE_TOLERANCE, exact.reliabilityWithError(exact.timeScale()).error());
    base = new TabulatedLife(exact, baseError);
    timeScale = new Lazy<>(() -> clock.timeFor(load, exact.timeScale()));
  }

  /** The mean of a function of the clock and its speed. */
  private double average(double time, boolean coarse, DoubleBinaryOperator function) {
    double sum = 0;
    for (int now = 0; now < load.length; now++) {
      double speed = clock.speed(now);
      if (load[now] > 0 && time <= left) {
        sum += load[now] * function.applyAsDouble(speed * time, speed);
      }
      for (int next = 0; load[now] > 0 && time > left && next < load.length; next++) {
        double chance = left > 0 ? clock.loads().transitions()[now][next] : next == now ? 1 : 0;
        if (chance > 0) {
          sum +=
              load[now]
                  * chance
                  * clock.average(
                      next,
                      time - left,
                      coarse,
                      (run, pace) -> function.applyAsDouble(speed * left + run, pace));
        }
      }
    }
    return sum;
  }

  /**
   * Whether even the slowest clock has run past every failure, so that the loads need not be
   * followed.
   */
  private boolean over(double time) {
    return Double.isInfinite(time) || base.reliability(clock.slowest() * time) == 0;
  }

  @Override
  public double reliability(double time) {
    return over(time)
        ? exact.reliability(time * clock.slowest())
        : Math.min(1, average(time, false, (run, speed) -> base.reliability(run)));
  }

  @Override
  public double failure(double time) {
    return over(time)
        ? 1 - reliability(time)
        : Math.min(1, average(time, false, (run, speed) -> base.failure(run)));
  }

  @Override
  public double density(double time) {
    return over(time) ? 0 : average(time, false, (run, speed) -> speed * base.density(run));
  }

  @Override
  public Approximation reliabilityWithError(double time) {
    double fine = reliability(time);
    double coarse = over(time) ? fine : average(time, true, (run, speed) -> base.reliability(run));
    return Approximation.bounded(fine, Math.abs(fine - coarse) + baseError);
  }

  @Override
  public double timeScale() {
    return timeScale.get();
  }

  @Override
  public double quantile(double probability) {
    return probability > 0 && Double.isInfinite(exact.quantile(probability))
        ? Double.POSITIVE_INFINITY
        : LifeLaw.super.quantile(probability);
  }

  @Override
  public Approximation meanUpTo(double time) {
    if (Double.isInfinite(time) && Double.isInfinite(exact.mean().value())) {
      return Approximation.exact(time);
    }
    double[] marks =
        Arrays.stream(LANDMARKS).map(this::quantile).filter(mark -> mark < time).toArray();
    double end = Double.isInfinite(time) ? marks[marks.length - 1] : time;
    double[] cuts =
        DoubleStream.concat(DoubleStream.of(0, end), Arrays.stream(marks)).sorted().toArray();
    Approximation mean = Quadrature.integrate(this::reliability, MEAN_TOLERANCE, cuts);
    for (int i = 1; i < cuts.length; i++) {
      double error = reliabilityWithError((cuts[i - 1] + cuts[i]) / 2).error();
      mean = mean.plus(Approximation.bounded(0, error * (cuts[i] - cuts[i - 1])));
    }
    return Double.isInfinite(time)
        ? Quadrature.withTail(mean, this::reliability, end, MEAN_TOLERANCE)
        : mean;
  }
}
