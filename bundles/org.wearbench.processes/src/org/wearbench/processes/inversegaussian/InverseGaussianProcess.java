package org.wearbench.processes.inversegaussian;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erf;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.numerics.Normal;
import org.wearbench.numerics.RandomStream;
import org.wearbench.processes.law.InverseGaussianLaw;
import org.wearbench.processes.trend.Clock;
import org.wearbench.processes.trend.PowerClock;
import org.wearbench.processes.trend.Subordinator;

/**
 * Increments from s to t are IG(m, shape·m²) with m = mean·(Λ(t) − Λ(s)), of variance m/shape (Wang
 * and Xu 2010).
 */
public record InverseGaussianProcess(double mean, double shape, Clock clock)
    implements Subordinator {
  @Override
  public InverseGaussianLaw transition(double age, double level, double laterAge) {
    return new InverseGaussianLaw(level, mean * clock.span(age, laterAge), shape);
  }

  @Override
  public double crossingAge(
      double age,
      double level,
      double laterAge,
      double laterLevel,
      double threshold,
      RandomStream random) {
    return date(age, laterAge, motionAt(age, level, laterAge, laterLevel, threshold, random));
  }

  /**
   * The overshoot is the time that the motion takes to regain its maximum, given the time to its
   * end. The rest of the rise, over the overshoot, is an inverse Gaussian variable or its
   * size-biased form (Hoyle, Hughston and Macrina 2015).
   */
  @Override
  public Position stepUntil(
      double age, double level, double laterAge, double limit, RandomStream random) {
    double laterLevel = step(age, level, laterAge, random);
    if (laterLevel <= limit) {
      return new Position(laterAge, laterLevel);
    }
    Motion motion = motionAt(age, level, laterAge, laterLevel, limit, random);
    double beyond = laterLevel - limit;
    double rest = mean * clock.span(age, laterAge) - motion.highest();
    double ratio = rest / (motion.highest() - motion.present());
    double odds = rest > 0 ? Double.POSITIVE_INFINITY : 0;
    if (rest > 0 && ratio > 0 && Double.isFinite(ratio)) {
      odds = random.inverseGaussian(ratio, shape * rest * rest / beyond);
      odds = random.uniform() * (1 + ratio) < ratio ? ratio / odds * ratio : odds;
    }
    return new Position(date(age, laterAge, motion), limit + beyond / (1 + odds));
  }

  /** A Brownian motion at some time, and its maximum up to then. */
  private record Motion(double present, double highest) {}

  /**
   * The level is the time at which a Brownian motion of variance 1/shape first reaches m, so the
   * crossing is the maximum of that motion up to the threshold. Given its end, its distance to m is
   * a Bessel bridge of dimension 3, whose minimum has a closed law.
   */
  private Motion motionAt(
      double age,
      double level,
      double laterAge,
      double laterLevel,
      double threshold,
      RandomStream random) {
    double whole = mean * clock.span(age, laterAge);
    double variance = (threshold - level) / shape;
    double left = (laterLevel - threshold) / (laterLevel - level);
    double along = whole * left + Math.sqrt(variance * left) * random.normal();
    double distance = Math.sqrt(along * along + 2 * variance * left * random.exponential());
    double product =
        -variance / 2 * Math.log1p(random.uniform() * Math.expm1(-2 * whole * distance / variance));
    double present = whole - distance;
    return new Motion(present, (present + Math.sqrt(present * present + 4 * product)) / 2);
  }

  private double date(double age, double laterAge, Motion motion) {
    double span = Math.min(clock.span(age, laterAge), motion.highest() / mean);
    return Math.min(laterAge, age + clock.duration(age, span));
  }

  @Override
  public double timeScale(double age, double level, double threshold) {
    double gap = threshold - level;
    return clock.duration(age, (gap + Math.sqrt(gap / shape)) / mean);
  }

  @Override
  public MarkovDegradation onOwnClock() {
    return new InverseGaussianProcess(mean, shape, PowerClock.PLAIN);
  }

  /** The bridge is that of a stable law of index ½ (Hoyle, Hughston and Macrina 2015). */
  @Override
  public double bridgeBelow(
      double age, double middleAge, double laterAge, double part, double rise) {
    double early = mean * clock.span(age, middleAge);
    double whole = mean * clock.span(age, laterAge);
    double scale = Math.sqrt(shape / (part * rise * (rise - part)));
    double reflected =
        2 * shape * early * (whole - early) / rise
            + Normal.logCdf(scale * ((2 * early - whole) * part - early * rise));
    return Math.max(
        0,
        Normal.cdf(scale * (whole * part - early * rise))
            + (1 - 2 * early / whole) * Math.exp(reflected));
  }

  @Override
  public DoubleUnaryOperator riseDensity(double age, double laterAge) {
    double whole = mean * clock.span(age, laterAge);
    double constant = whole * Math.sqrt(shape / (2 * Math.PI));
    return rise ->
        constant
            / (rise * Math.sqrt(rise))
            * Math.exp(-shape * (rise - whole) * (rise - whole) / (2 * rise));
  }

  @Override
  public double laplace(double age, double laterAge, double decay) {
    return Math.exp(
        -2 * mean * clock.span(age, laterAge) * decay / (1 + Math.sqrt(1 + 2 * decay / shape)));
  }

  @Override
  public double speed() {
    return mean;
  }

  @Override
  public double jumpSize() {
    return 1 / shape;
  }

  /** The mean of the maximum of a Brownian motion with drift (Ye and Chen 2014). */
  @Override
  public OptionalDouble meanPassage(double age, double level, double threshold) {
    double z = Math.sqrt(shape * (threshold - level));
    return clock.steady()
        ? OptionalDouble.of(
            clock.duration(
                age,
                (z * z * Normal.cdf(z) + z * Normal.density(z) + Erf.value(z / Math.sqrt(2)) / 2)
                    / (shape * mean)))
        : OptionalDouble.empty();
  }
}
