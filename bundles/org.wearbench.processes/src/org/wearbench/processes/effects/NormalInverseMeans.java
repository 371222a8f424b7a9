package org.wearbench.processes.effects;

import java.util.function.ToDoubleFunction;
import org.wearbench.core.law.Law;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.Quadrature;
import org.wearbench.processes.law.Quantiles;
import org.wearbench.processes.law.WienerPassage;
import org.wearbench.processes.trend.Clock;
import org.wearbench.processes.trend.InverseGaussianProcess;

/**
 * Increments IG(d/δ, precision·d²), with δ normal (Ye and Chen 2014). Such a rise is the time that
 * a Brownian motion of drift δ and variance 1/precision takes to reach d. Densities use the whole
 * normal law; chances and draws are given δ &gt; 0.
 */
record NormalInverseMeans(double mean, double sd, double precision, Clock clock) implements Speeds {
  /**
   * This many standard deviations from its mean, a normal law has no weight that a double could
   * hold beside 1.
   */
  private static final double REACH = 8.3;

  private static final double TOLERANCE = 1e-7;

  private final class Rise implements Law {
    private final double span;

    Rise(double span) {
      this.span = span;
    }

    @Override
    public double logDensity(double x) {
      return passage(mean, sd).logDensity(x);
    }

    @Override
    public double below(double x) {
      return Double.isInfinite(span) ? 0 : givenPositive(law -> law.failure(x));
    }

    @Override
    public double above(double x) {
      return Double.isInfinite(span) ? 1 : givenPositive(law -> law.reliability(x));
    }

    @Override
    public double quantile(double probability) {
      return Quantiles.of(this, probability, span / mean);
    }

    private WienerPassage passage(double drift, double driftSd) {
      return new WienerPassage(span, drift, driftSd, 1 / Math.sqrt(precision));
    }

    private double givenPositive(ToDoubleFunction<LifeLaw> chance) {
      double whole = chance.applyAsDouble(passage(mean, sd));
      if (mean >= REACH * sd || Normal.cdf(-mean / sd) <= TOLERANCE * whole) {
        return whole;
      }
      double negative =
          Quadrature.integrate(
                  z -> Normal.density(z) * chance.applyAsDouble(passage(mean + sd * z, 0)),
                  TOLERANCE,
                  -mean / sd - REACH,
                  -mean / sd - 1,
                  -mean / sd)
              .value();
      return Math.max(0, Math.min(1, (whole - negative) / Normal.cdf(mean / sd)));
    }
  }

  @Override
  public Speeds after(double age, double laterAge, double rise) {
    double gain = precision * sd * sd;
    double total = 1 + gain * Math.max(0, rise);
    return new NormalInverseMeans(
        (mean + gain * clock.span(age, laterAge)) / total, sd / Math.sqrt(total), precision, clock);
  }

  @Override
  public MarkovDegradation at(double probability) {
    return with(
        sd == 0
            ? mean
            : Math.max(
                Math.ulp(mean), mean - sd * Normal.quantile(probability * Normal.cdf(mean / sd))));
  }

  @Override
  public MarkovDegradation typical() {
    return with(mean);
  }

  @Override
  public Law rise(double age, double laterAge) {
    return new Rise(clock.span(age, laterAge));
  }

  private MarkovDegradation with(double inverseMean) {
    return new InverseGaussianProcess(
        1 / inverseMean, precision * inverseMean * inverseMean, clock);
  }
}
