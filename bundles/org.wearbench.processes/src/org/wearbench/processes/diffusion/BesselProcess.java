package org.wearbench.processes.diffusion;

import java.util.OptionalDouble;
import org.wearbench.core.data.Direction;
import org.wearbench.core.law.Law;
import org.wearbench.core.process.MarkovDegradation;

/**
 * dX = a·sigma²/X dt + sigma dB: sigma times the length of a Brownian motion in 2a + 1 dimensions
 * (Revuz and Yor 1999, chapter XI).
 */
final class BesselProcess extends PositiveDiffusion {
  private final double a;
  private final double sigma;

  BesselProcess(double a, double sigma, Direction direction) {
    super(direction);
    this.a = a;
    this.sigma = sigma;
  }

  @Override
  public Law transition(double age, double level, double laterAge) {
    double factor = 1 / (2 * sigma * sigma * (laterAge - age));
    return level(new NoncentralGamma(a + 0.5, factor * level * level), factor, 2);
  }

  @Override
  public MarkovDegradation facing(Direction direction) {
    return new BesselProcess(a, sigma, direction);
  }

  @Override
  double speed(double value) {
    return a == 0 ? 0 : a * sigma * sigma / value;
  }

  @Override
  protected double volatility(double level) {
    return sigma;
  }

  /** Nothing pulls it down, so it may wander upwards for any length of time. */
  @Override
  protected boolean infiniteMeanPassage() {
    return direction() == Direction.FALLING;
  }

  /** X² − (2a + 1)·sigma²·t is a martingale. */
  @Override
  public OptionalDouble meanPassage(double age, double level, double threshold) {
    return OptionalDouble.of(
        infiniteMeanPassage()
            ? Double.POSITIVE_INFINITY
            : (threshold - level) * (threshold + level) / ((2 * a + 1) * sigma * sigma));
  }
}
