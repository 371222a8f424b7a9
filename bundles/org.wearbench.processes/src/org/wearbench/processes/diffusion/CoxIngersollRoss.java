package org.wearbench.processes.diffusion;

import java.util.OptionalDouble;
import org.apache.commons.numbers.gamma.LogGamma;
import org.wearbench.core.data.Direction;
import org.wearbench.core.law.Law;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.numerics.IncompleteGamma;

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

  /**
   * The integral of the stationary mass behind each level, over the stationary density there and
   * half the variance rate (Karlin and Taylor 1981, chapter 15).
   */
  @Override
  public OptionalDouble meanPassage(double age, double level, double threshold) {
    double rate = 2 * k / (sigma * sigma);
    double shape = rate * theta;
    return MeanReversionFit.meanPassage(
        x -> {
          double z = rate * value(x);
          double behind =
              direction() == Direction.RISING
                  ? IncompleteGamma.logLower(shape, z)
                  : IncompleteGamma.logUpper(shape, z);
          return rate / k * Math.exp(behind + z - shape * Math.log(z) + LogGamma.value(shape));
        },
        level,
        threshold);
  }
}
