package org.wearbench.processes.diffusion;

import java.util.OptionalDouble;
import org.apache.commons.numbers.gamma.Erfcx;
import org.wearbench.core.data.Direction;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.Law;
import org.wearbench.core.process.Diffusion;
import org.wearbench.core.process.MarkovDegradation;

/**
 * dX = k(theta − X) dt + sigma dB (Uhlenbeck and Ornstein 1930). Theta is on the indicator's own
 * scale.
 */
final class OrnsteinUhlenbeck extends Diffusion {
  private final double k;
  private final double theta;
  private final double sigma;
  private final Direction direction;

  private OrnsteinUhlenbeck(double k, double theta, double sigma, Direction direction) {
    this.k = k;
    this.theta = theta;
    this.sigma = sigma;
    this.direction = direction;
  }

  OrnsteinUhlenbeck(Values values) {
    this(values.number("k"), values.number("theta"), values.number("sigma"), Direction.RISING);
  }

  @Override
  public Law transition(double age, double level, double laterAge) {
    double covered = -Math.expm1(-k * (laterAge - age));
    return Law.normal(
        level + (direction.orient(theta) - level) * covered,
        sigma * Math.sqrt(covered * (2 - covered) / (2 * k)));
  }

  @Override
  public MarkovDegradation facing(Direction other) {
    return other == direction ? this : new OrnsteinUhlenbeck(k, theta, sigma, other);
  }

  @Override
  public boolean stationary() {
    return true;
  }

  @Override
  protected double drift(double age, double level) {
    return k * (direction.orient(theta) - level);
  }

  @Override
  protected double volatility(double level) {
    return sigma;
  }

  /** (√π/k)·∫ exp(w²)·erfc(−w) dw, where w = (level − theta)·√k/sigma (Siegert 1951). */
  @Override
  public OptionalDouble meanPassage(double age, double level, double threshold) {
    double scale = Math.sqrt(k) / sigma;
    return MeanReversionFit.meanPassage(
        x -> Math.sqrt(Math.PI) / k * scale * Erfcx.value((direction.orient(theta) - x) * scale),
        level,
        threshold);
  }
}
