package org.wearbench.processes.diffusion;

import org.wearbench.core.data.Direction;
import org.wearbench.core.law.Law;
import org.wearbench.core.process.MarkovDegradation;

/** dX = k(theta − X) dt + sigma·√X dB (Cox, Ingersoll and Ross 1985). */
final class CoxIngersollRoss extends PositiveDiffusion {
  private final double k;
  private final double theta;
  private final double sigma;

  CoxIngersollRoss(double k, double theta, double sigma, Direction direction) {
    super(direction);
    this.k = k;
    this.theta = theta;
    this.sigma = sigma;
  }

  @Override
  public Law transition(double age, double level, double laterAge) {
    double pull = k * (laterAge - age);
    double factor = -2 * k / (sigma * sigma * Math.expm1(-pull));
    return level(
        new NoncentralGamma(
            2 * k * theta / (sigma * sigma), factor * value(level) * Math.exp(-pull)),
        factor,
        1);
  }

  @Override
  public MarkovDegradation facing(Direction direction) {
    return new CoxIngersollRoss(k, theta, sigma, direction);
  }

  @Override
  double speed(double value) {
    return k * (theta - value);
  }

  @Override
  protected double volatility(double level) {
    return sigma * Math.sqrt(value(level));
  }

  @Override
  protected double distance(double level, double other) {
    return 2 * (other - level) / (volatility(level) + volatility(other));
  }
}
