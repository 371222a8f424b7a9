package org.wearbench.processes.effects;

import java.util.Optional;
import org.wearbench.core.law.Law;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.Quadrature;
import org.wearbench.processes.inversegaussian.InverseGaussianProcess;
import org.wearbench.processes.law.QuantileSearch;
import org.wearbench.processes.law.WienerPassage;
import org.wearbench.processes.trend.Clock;
import org.wearbench.support.law.MixedLife;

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

  /** Bounds on the correction for δ &lt; 0 serve if they are within this share of the tail. */
  private static final double CLOSE = 2e-5;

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
      double negative = Normal.cdf(-mean / sd);
      double reached = reachedAgainstDrift(x, negative, lower ? whole : whole - negative);
      return Math.max(
          0, Math.min(1, (whole - (lower ? reached : negative - reached)) / (1 - negative)));
    }

    /**
     * The chance that δ &lt; 0 and yet the barrier is reached by x. By Girsanov's theorem it is
     * that without drift, times the mean {@link #tilt} at the time of passage. The tilt is convex,
     * so its value at the mean time and its chord bound that mean, mostly closely enough.
     *
     * @param tail what it is a correction to
     */
    private double reachedAgainstDrift(double x, double negative, double tail) {
      double allowed = TOLERANCE * tail;
      double score = span * Math.sqrt(precision / x);
      double driftless = x > 0 ? 2 * Normal.cdf(-score) : 0;
      if (driftless == 0 || negative * driftless <= allowed) {
        return 0;
      }
      double meanShare = score * (2 * Normal.density(score) / driftless - score);
      double least = driftless * tilt(meanShare * x);
      double most = driftless * ((1 - meanShare) * tilt(0) + meanShare * tilt(x));
      if (most - least <= CLOSE * Math.abs(tail + least)) {
        return (least + most) / 2;
      }
      double edge = -mean / sd;
      return Quadrature.integrate(
              z -> Normal.density(z) * passage(mean + sd * z, 0).failure(x),
              Math.min(COARSE, Math.max(TOLERANCE, allowed / negative)),
              edge - Math.min(REACH, DECAYED / Math.abs(edge)),
              edge)
          .value();
    }

    /** The mean of exp(precision·(δ·span − δ²·time/2)) over δ &lt; 0. */
    private double tilt(double time) {
      double root = Math.sqrt(1 + precision * sd * sd * time);
      double score = (mean / sd + precision * sd * span) / root;
      return Math.exp(
              Normal.logDensity(mean / sd) + Normal.logCdf(-score) - Normal.logDensity(score))
          / root;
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

  /** Each speed has a mean in closed form, on a steady clock. */
  @Override
  public Optional<Approximation> meanPassage(double age, double gap) {
    return clock.steady()
        ? Optional.of(
            new MixedLife(probability -> at(probability).passage(age, 0, gap), TOLERANCE).mean())
        : Optional.empty();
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
