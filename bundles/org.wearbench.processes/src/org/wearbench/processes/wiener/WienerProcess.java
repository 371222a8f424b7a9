package org.wearbench.processes.wiener;

import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.wearbench.core.law.Law;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Diffusion;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.processes.law.SpectrallyPositive;
import org.wearbench.processes.law.WienerPassage;
import org.wearbench.processes.trend.PowerClock;

/**
 * X(t) = drift·Λ(t) + sigma·B(t). The noise runs on ordinary time whatever the clock Λ of the
 * trend.
 */
public final class WienerProcess extends Diffusion implements SpectrallyPositive {
  private final double drift;
  private final double sigma;
  private final PowerClock clock;

  /** The process with these parameters. */
  public WienerProcess(double drift, double sigma, PowerClock clock) {
    this.drift = drift;
    this.sigma = sigma;
    this.clock = clock;
  }

  @Override
  public Law transition(double age, double level, double laterAge) {
    return Law.normal(level + climb(age, level, laterAge), sigma * Math.sqrt(laterAge - age));
  }

  @Override
  public LifeLaw passage(double age, double level, double threshold) {
    return stationary()
        ? new WienerPassage(threshold - level, drift * clock.factor(), 0, sigma)
        : super.passage(age, level, threshold);
  }

  @Override
  public boolean independentIncrements() {
    return true;
  }

  @Override
  public boolean stationary() {
    return clock.steady() || drift == 0;
  }

  @Override
  public boolean exactBridge() {
    return stationary();
  }

  @Override
  protected double drift(double age, double level) {
    return drift * clock.factor() * clock.exponent() * Math.pow(age, clock.exponent() - 1);
  }

  @Override
  protected double climb(double age, double level, double laterAge) {
    return drift * clock.span(age, laterAge);
  }

  @Override
  protected double volatility(double level) {
    return sigma;
  }

  @Override
  protected double distance(double level, double other) {
    return (other - level) / sigma;
  }

  /** The noise outgrows a trend slower than √t; at √t the drift must exceed sigma (Shepp 1967). */
  @Override
  protected boolean infiniteMeanPassage() {
    return drift <= 0
        || clock.exponent() < 0.5
        || clock.exponent() == 0.5 && drift * clock.factor() <= sigma;
  }

  @Override
  public OptionalDouble fallRate() {
    return stationary() && drift > 0
        ? OptionalDouble.of(2 * drift * clock.factor() / (sigma * sigma))
        : OptionalDouble.empty();
  }

  @Override
  public MarkovDegradation falling() {
    return new WienerProcess(-drift, sigma, clock);
  }

  @Override
  public Complex laplaceExponent(Complex s) {
    return s.multiply(s.multiply(sigma * sigma / 2).subtract(drift * clock.factor()));
  }
}
