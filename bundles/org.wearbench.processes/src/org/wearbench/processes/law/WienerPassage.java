package org.wearbench.processes.law;

import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.RandomStream;

/**
 * The time that drift·t + sigma·B(t) takes to rise by a gap, when the drift is normal with a
 * standard deviation that may be 0. Without that spread the law is inverse Gaussian (Chhikara and
 * Folks 1989); with it, that of Peng and Tseng (2009).
 */
public record WienerPassage(double gap, double drift, double driftSd, double sigma)
    implements LifeLaw {
  @Override
  public double reliability(double time) {
    if (time <= 0 || Double.isInfinite(time)) {
      return 1 - failure(time);
    }
    double spread = spread(time);
    return BarrierCrossing.notReached(excess(time, spread), width(time, spread));
  }

  @Override
  public double failure(double time) {
    if (time <= 0) {
      return 0;
    }
    if (Double.isInfinite(time)) {
      return everReached();
    }
    double spread = spread(time);
    return BarrierCrossing.reached(excess(time, spread), width(time, spread));
  }

  @Override
  public double logReliability(double time) {
    if (time <= 0) {
      return 0;
    }
    return Double.isInfinite(time)
        ? Math.log1p(-everReached())
        : BarrierCrossing.logNotReached(excess(time), width(time));
  }

  @Override
  public double density(double time) {
    return Math.exp(logDensity(time));
  }

  @Override
  public double hazard(double time) {
    return Math.exp(logDensity(time) - logReliability(time));
  }

  @Override
  public double timeScale() {
    return gap / (Math.abs(drift) + driftSd + sigma / gap * sigma);
  }

  @Override
  public double quantile(double probability) {
    return probability > 0 && probability >= everReached()
        ? Double.POSITIVE_INFINITY
        : LifeLaw.super.quantile(probability);
  }

  @Override
  public Approximation meanUpTo(double time) {
    if (Double.isInfinite(time)) {
      return Approximation.exact(drift > 0 && driftSd == 0 ? gap / drift : time);
    }
    // The closed form divides by the drift, and so cancels when there is little of it.
    if (driftSd > 0 || drift * gap < sigma * sigma || time <= 0) {
      return LifeLaw.super.meanUpTo(time);
    }
    double returned = Math.exp(BarrierCrossing.logReturned(excess(time), width(time)));
    return Approximation.exact(
        time * reliability(time) + gap / drift * (Normal.cdf(excess(time)) - returned));
  }

  @Override
  public double sample(RandomStream random) {
    double own = driftSd == 0 ? drift : drift + driftSd * random.normal();
    double ratio = gap / sigma;
    return own < 0 && random.exponential() < -2 * own * ratio / sigma
        ? Double.POSITIVE_INFINITY
        : random.inverseGaussian(gap / Math.abs(own), ratio * ratio);
  }

  private double everReached() {
    if (driftSd == 0) {
      return Math.min(1, Math.exp(2 * drift / sigma * gap / sigma));
    }
    return BarrierCrossing.reached(drift / driftSd, 2 * driftSd / sigma * gap / sigma);
  }

  /** The logarithm of the density. */
  public double logDensity(double time) {
    return time <= 0
        ? Double.NEGATIVE_INFINITY
        : Normal.logDensity(excess(time)) + Math.log(gap / spread(time) / time);
  }

  private double spread(double time) {
    return driftSd == 0
        ? sigma * Math.sqrt(time)
        : Math.hypot(driftSd * time, sigma * Math.sqrt(time));
  }

  private double excess(double time) {
    return excess(time, spread(time));
  }

  private double excess(double time, double spread) {
    return (drift * time - gap) / spread;
  }

  private double width(double time) {
    return width(time, spread(time));
  }

  private double width(double time, double spread) {
    return 2 * gap / sigma * spread / sigma / time;
  }
}
