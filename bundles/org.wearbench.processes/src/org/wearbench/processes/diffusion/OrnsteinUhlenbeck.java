package org.wearbench.processes.diffusion;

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
}
