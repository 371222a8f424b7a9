package org.wearbench.processes.wiener;

import org.wearbench.core.kind.Values;
import org.wearbench.numerics.Normal;
import org.wearbench.processes.trend.IncrementStatistics;
import org.wearbench.processes.trend.Increments;

/**
 * The sufficient statistics of Wiener increments, x ~ N(drift·d, sigma²·h), which are fitted by
 * weighted least squares.
 */
public final class WienerStatistics implements IncrementStatistics {
  private final Increments steps;
  private final double information;
  private final double bestDrift;
  private final double leastSquares;
  private final double logDurations;

  /** The statistics of these steps. */
  public WienerStatistics(Increments steps) {
    this.steps = steps;
    double[] x = steps.rises();
    double[] d = steps.spans();
    double[] h = steps.durations();
    information = steps.sum(j -> d[j] / h[j] * d[j]);
    double drift = steps.sum(j -> d[j] / h[j] * x[j]) / information;
    bestDrift = drift;
    leastSquares = steps.sum(j -> (x[j] - drift * d[j]) * (x[j] - drift * d[j]) / h[j]);
    logDurations = steps.sum(j -> Math.log(h[j]));
  }

  @Override
  public double logAt(Values values) {
    double sigma = values.number("sigma");
    return steps.size() * (Normal.logDensity(0) - Math.log(sigma))
        - (logDurations + squares(values.number("drift")) / (sigma * sigma)) / 2;
  }

  @Override
  public Values best(Values given) {
    double drift = given.optionalNumber("drift").orElse(bestDrift);
    if (!given.has("sigma")) {
      steps.requireScatter(drift);
    }
    return Values.of("drift", drift)
        .with(
            "sigma",
            given.optionalNumber("sigma").orElse(Math.sqrt(squares(drift) / steps.size())));
  }

  private double squares(double drift) {
    return leastSquares + (drift - bestDrift) * information * (drift - bestDrift);
  }
}
