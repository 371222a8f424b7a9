package org.wearbench.processes.effects;

import org.wearbench.core.law.Law;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.Quadrature;
import org.wearbench.processes.inversegaussian.InverseGaussianProcess;
import org.wearbench.processes.law.QuantileSearch;
import org.wearbench.processes.law.WienerPassage;
import org.wearbench.processes.trend.Clock;

/**
 * Increments IG(d/δ, precision·d²), with δ normal (Ye and Chen 2014). Such a rise is the time that
 * a Brownian motion of drift δ and variance 1/precision takes to reach d. Densities use the whole
 * normal law; chances and draws are given δ &gt; 0.
 */
record NormalInverseMeanEffect(double mean, double sd, double precision, Clock clock)
    implements RandomEffect {
  /**
   * This many standard deviations from its mean, a normal law has no weight that a double could
   * hold beside 1.
   */
  private static final double REACH = 8.3;

  private static final double TOLERANCE = 1e-7;

  private static final double COARSE = 0.01;

  /** Beyond a score z, the normal density has fallen by exp(−this) within this / z. */
  private static final double DECAYED = 18;

  private final class IncrementLaw implements Law {
    private final double span;

    IncrementLaw(double span) {
      this.span = span;
    }

    @Override
    public double logDensity(double x) {
      return passage(mean, sd).logDensity(x);
    }

    @Override
    public double below(double x) {
      return Double.isInfinite(span) ? 0 : givenPositive(passage(mean, sd).failure(x), x, true);
    }

    @Override
    public double above(double x) {
      return Double.isInfinite(span)
          ? 1
          : givenPositive(passage(mean, sd).reliability(x), x, false);
    }

    @Override
    public double quantile(double probability) {
      return QuantileSearch.of(this, probability, span / mean);
    }

    private WienerPassage passage(double drift, double driftSd) {
      return new WienerPassage(span, drift, driftSd, 1 / Math.sqrt(precision));
    }

    /** Takes out of a tail what δ &lt; 0 adds to it. */
    private double givenPositive(double whole, double x, boolean lower) {
      if (mean >= REACH * sd) {
        return whole;
      }
      double edge = -mean / sd;
      double negative = Normal.cdf(edge);
      // No drift against the barrier reaches it as often as none at all.
      double reached =
          negative * passage(0, 0).failure(x) <= TOLERANCE * (lower ? whole : whole - negative)
              ? 0
              : Quadrature.integrate(
                      z -> Normal.density(z) * passage(mean + sd * z, 0).failure(x),
                      Math.min(COARSE, Math.max(TOLERANCE, TOLERANCE * whole / negative)),
                      edge - Math.min(REACH, DECAYED / Math.abs(edge)),
                      edge)
                  .value();
      return Math.max(
          0, Math.min(1, (whole - (lower ? reached : negative - reached)) / (1 - negative)));
    }
  }

  @Override
  public RandomEffect after(double age, double laterAge, double rise) {
    double gain = precision * sd * sd;
    double total = 1 + gain * Math.max(0, rise);
    return new NormalInverseMeanEffect(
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
  public double logAdmitted() {
    return mean >= REACH * sd ? 0 : Normal.logCdf(mean / sd);
  }

  @Override
  public Law rise(double age, double laterAge) {
    return new IncrementLaw(clock.span(age, laterAge));
  }

  private MarkovDegradation with(double inverseMean) {
    return new InverseGaussianProcess(
        1 / inverseMean, precision * inverseMean * inverseMean, clock);
  }
}
