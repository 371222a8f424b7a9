package org.wearbench.processes.inversegaussian;

import org.wearbench.core.kind.Values;
import org.wearbench.numerics.Normal;
import org.wearbench.processes.trend.IncrementStatistics;
import org.wearbench.processes.trend.Increments;

/**
 * The sufficient statistics of inverse Gaussian increments x over spans d: ℓ = Σ [½
 * ln(shape/(2πx³)) + ln(mean·d) − shape·(x − mean·d)²/(2x)].
 */
public final class InverseGaussianStatistics implements IncrementStatistics {
  private final Increments steps;
  private final double span;
  private final double speed;

  /** Σ d²/x. */
  private final double curvature;

  /** Σ (x − speed·d)²/x. */
  private final double scatter;

  private final double constant;

  /** The statistics of these steps, which must all rise. */
  public InverseGaussianStatistics(Increments steps) {
    this.steps = steps;
    double[] x = steps.rises();
    double[] d = steps.spans();
    double mean = steps.speed();
    speed = mean;
    span = Increments.total(d);
    curvature = steps.sum(j -> d[j] / x[j] * d[j]);
    scatter = steps.sum(j -> (x[j] - mean * d[j]) / x[j] * (x[j] - mean * d[j]));
    constant =
        steps.size() * Normal.logDensity(0)
            + steps.sum(j -> Math.log(d[j] / x[j] / Math.sqrt(x[j])));
  }

  @Override
  public double logAt(Values values) {
    double mean = values.number("mean");
    double shape = values.number("shape");
    return constant + steps.size() * Math.log(mean * Math.sqrt(shape)) - shape * scatter(mean) / 2;
  }

  @Override
  public Values best(Values given) {
    if (given.has("shape")) {
      double shape = given.number("shape");
      double root =
          (span + Math.sqrt(span * span + 4 * curvature * steps.size() / shape)) / (2 * curvature);
      return Values.of("mean", given.optionalNumber("mean").orElse(root)).with("shape", shape);
    }
    double mean = given.optionalNumber("mean").orElse(speed);
    steps.requireScatter(mean);
    return Values.of("mean", mean).with("shape", steps.size() / scatter(mean));
  }

  private double scatter(double mean) {
    double shift = mean - speed;
    return scatter + shift * (2 * scatter / speed + shift * curvature);
  }
}
