package org.wearbench.processes.law;

import org.wearbench.core.law.Law;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.RandomStream;

/**
 * A level plus an inverse Gaussian variable of this mean and of variance mean/shape, that is
 * IG(mean, shape·mean²).
 */
public record InverseGaussianLaw(double level, double mean, double shape) implements Law {
  @Override
  public double logDensity(double x) {
    double rise = x - level;
    return rise <= 0
        ? Double.NEGATIVE_INFINITY
        : Normal.logDensity(excess(rise)) + Math.log(width(rise) / (2 * rise));
  }

  @Override
  public double below(double x) {
    return Math.exp(logBelow(x));
  }

  @Override
  public double above(double x) {
    double rise = x - level;
    return rise <= 0
        ? 1
        : Double.isInfinite(rise)
            ? 0
            : Double.isInfinite(mean)
                ? 1
                : Math.exp(BarrierCrossing.logNotReached(excess(rise), width(rise)));
  }

  @Override
  public double logBelow(double x) {
    double rise = x - level;
    return rise <= 0
        ? Double.NEGATIVE_INFINITY
        : Double.isInfinite(rise) ? 0 : BarrierCrossing.logReached(excess(rise), width(rise));
  }

  @Override
  public double quantile(double probability) {
    return mean == 0
        ? level
        : level + QuantileSearch.of(new InverseGaussianLaw(0, mean, shape), probability, mean);
  }

  @Override
  public double sample(RandomStream random) {
    return mean == 0 ? level : level + mean * random.inverseGaussian(1, shape * mean);
  }

  private double excess(double rise) {
    return Math.sqrt(shape / rise) * (rise - mean);
  }

  private double width(double rise) {
    return 2 * Math.sqrt(shape / rise) * mean;
  }
}
