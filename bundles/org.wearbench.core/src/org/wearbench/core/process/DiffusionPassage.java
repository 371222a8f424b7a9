package org.wearbench.core.process;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Logs;
import org.wearbench.numerics.Quadrature;
import org.wearbench.numerics.internal.GaussRule;

/**
 * The first passage of a diffusion. The log-odds of failure are interpolated in ln t. Before the
 * first node F follows the chance of being beyond the threshold; after the last, the hazard goes on
 * as a power of time.
 */
final class DiffusionPassage implements LifeLaw {
  private static final int STENCIL = 6;
  private static final GaussRule RULE = GaussRule.of(3);
  private static final double TAIL_TOLERANCE = 1e-8;

  private final double[] logTimes;
  private final double[] logOdds;
  private final DoubleUnaryOperator beyond;
  private final DoubleUnaryOperator logBelow;
  private final boolean settled;
  private final OptionalDouble mean;
  private final int last;

  /**
   * The mean remaining life at the last node of a law that has settled; infinite if the survivors
   * never fail.
   */
  private final Approximation patience;

  DiffusionPassage(
      FortetEquation.Solution solution,
      DoubleUnaryOperator beyond,
      DoubleUnaryOperator logBelow,
      OptionalDouble mean) {
    logTimes = solution.logTimes();
    logOdds = Grids.map(solution.failures(), failure -> Math.log(failure / (1 - failure)));
    settled = solution.settled();
    last = logTimes.length - 1;
    this.beyond = beyond;
    this.logBelow = logBelow;
    this.mean = mean.isEmpty() && settled ? OptionalDouble.of(Double.POSITIVE_INFINITY) : mean;
    patience =
        settled && last >= 0 && mean.stream().anyMatch(Double::isFinite)
            ? patience(mean.getAsDouble())
            : Approximation.exact(Double.POSITIVE_INFINITY);
  }

  /** A process that has forgotten its start fails at a constant rate, which the mean life gives. */
  private Approximation patience(double whole) {
    Approximation body = body(logTimes[last]);
    double survivors = 1 / (1 + Math.exp(logOdds[last]));
    double left = Math.max(body.error(), whole - body.value());
    return Approximation.bounded(
        left / survivors,
        (body.error() + left * FortetEquation.tolerance(1 - survivors, survivors) / survivors)
            / survivors);
  }

  @Override
  public double reliability(double time) {
    return 1 / (1 + Math.exp(logOdds(time)));
  }

  @Override
  public double failure(double time) {
    return 1 / (1 + Math.exp(-logOdds(time)));
  }

  @Override
  public double logReliability(double time) {
    return -Logs.add(0, logOdds(time));
  }

  @Override
  public Approximation reliabilityWithError(double time) {
    double reliability = reliability(time);
    double error =
        extrapolated(time) ? reliability : FortetEquation.tolerance(failure(time), reliability);
    boolean waiting =
        Double.isFinite(patience.value()) && reliability > 0 && Math.log(time) > logTimes[last];
    return Approximation.bounded(
        reliability,
        error + (waiting ? reliability * waited(time) * patience.error() / patience.value() : 0));
  }

  @Override
  public double timeScale() {
    if (last < 0) {
      return 1;
    }
    if (logOdds[last] < 0 && Double.isFinite(patience.value())) {
      return Math.exp(logTimes[last]) + patience.value();
    }
    int median = Arrays.binarySearch(logOdds, Math.min(0, logOdds[last] - 1));
    return Math.exp(logTimes[Math.min(last, Math.abs(median))]);
  }

  @Override
  public double quantile(double probability) {
    boolean never =
        last < 0
            || settled
                && Double.isInfinite(patience.value())
                && Math.log(probability / (1 - probability)) >= logOdds[last];
    return never && probability > 0
        ? Double.POSITIVE_INFINITY
        : LifeLaw.super.quantile(probability);
  }

  @Override
  public Approximation meanUpTo(double end) {
    if (mean.isPresent() && Double.isInfinite(end)) {
      return Approximation.exact(mean.getAsDouble());
    }
    if (last < 0) {
      return Approximation.exact(end);
    }
    double logEnd = Math.log(end);
    Approximation body = body(logEnd);
    double from = Math.exp(logTimes[last]);
    if (end > from && Double.isFinite(patience.value())) {
      return body.plus(patience.times(-Math.expm1(-waited(end)) * reliability(from)));
    }
    if (end <= from) {
      return body;
    }
    double tail =
        Double.isInfinite(end)
            ? Quadrature.withTail(body, this::reliability, from, TAIL_TOLERANCE).value()
                - body.value()
            : Quadrature.integrate(
                    at -> Math.exp(at) * reliability(Math.exp(at)),
                    TAIL_TOLERANCE,
                    logTimes[last],
                    logEnd)
                .value();
    return body.plus(
        Approximation.bounded(
            tail, settled ? tail * reliabilityWithError(from).error() / reliability(from) : tail));
  }

  /** The integral of R up to a time, or to the last node if that comes first. */
  private Approximation body(double logEnd) {
    double sum = Math.exp(Math.min(logEnd, logTimes[0]));
    double error = sum / (1 + Math.exp(-logOdds[0]));
    for (int i = 0; i < last && logTimes[i] < logEnd; i++) {
      int index = i;
      double to = Math.min(logTimes[i + 1], logEnd);
      sum +=
          RULE.integrate(
              at -> Math.exp(at) / (1 + Math.exp(interpolated(at, index))), logTimes[i], to);
      double reliability = 1 / (1 + Math.exp((logOdds[i] + logOdds[i + 1]) / 2));
      error +=
          (Math.exp(to) - Math.exp(logTimes[i]))
              * FortetEquation.tolerance(1 - reliability, reliability);
    }
    return Approximation.bounded(sum, error);
  }

  /** The cumulative hazard since the last node of a law that has settled. */
  private double waited(double time) {
    return Double.isInfinite(patience.value())
        ? 0
        : Math.max(0, time - Math.exp(logTimes[last])) / patience.value();
  }

  private boolean extrapolated(double time) {
    return !settled && Math.log(time) > logTimes[last];
  }

  private double logOdds(double time) {
    if (time <= 0 || last < 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double at = Math.log(time);
    if (at <= logTimes[0]) {
      return logOdds[0]
          + Math.log(beyond.applyAsDouble(time) / beyond.applyAsDouble(Math.exp(logTimes[0])));
    }
    if (at >= logTimes[last]) {
      return settled
          ? waited(time) + Logs.add(logOdds[last], Logs.complement(-waited(time)))
          : tail(time);
    }
    int found = Arrays.binarySearch(logTimes, at);
    return found >= 0 ? logOdds[found] : interpolated(at, -found - 2);
  }

  private double interpolated(double at, int index) {
    int from = Math.max(0, Math.min(index + 1 - STENCIL / 2, last + 1 - STENCIL));
    int to = Math.min(last, from + STENCIL - 1);
    double value = 0;
    for (int i = from; i <= to; i++) {
      double above = logOdds[i];
      double below = 1;
      for (int j = from; j <= to; j++) {
        if (j != i) {
          above *= at - logTimes[j];
          below *= logTimes[i] - logTimes[j];
        }
      }
      value += above / below;
    }
    return Math.max(logOdds[index], Math.min(logOdds[index + 1], value));
  }

  /** The extrapolation is bounded: a unit that works is below the threshold, and R ≤ mean / t. */
  private double tail(double time) {
    if (Double.isInfinite(time)) {
      return time;
    }
    int middle = Math.max(1, last - STENCIL);
    int first = Math.max(0, middle - STENCIL);
    double late = (logOdds[last] - logOdds[middle]) / (logTimes[last] - logTimes[middle]);
    double early = (logOdds[middle] - logOdds[first]) / (logTimes[middle] - logTimes[first]);
    double power =
        late > early && early > 0
            ? 2 * Math.log(late / early) / (logTimes[last] - logTimes[first])
            : 0;
    double slope = late * Math.exp(power * (logTimes[last] - logTimes[middle]) / 2);
    double past = Math.log(time) - logTimes[last];
    double extrapolated =
        logOdds[last] + slope * (power == 0 ? past : Math.expm1(power * past) / power);
    double bound =
        Math.max(
            -logBelow.applyAsDouble(time),
            mean.isPresent()
                ? Math.log(Math.max(0, time / mean.getAsDouble() - 1))
                : Double.NEGATIVE_INFINITY);
    return Double.isFinite(bound) ? Math.max(extrapolated, bound) : extrapolated;
  }
}
