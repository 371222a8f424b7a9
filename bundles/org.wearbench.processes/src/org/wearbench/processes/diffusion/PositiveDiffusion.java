package org.wearbench.processes.diffusion;

import org.wearbench.core.Problem;
import org.wearbench.core.data.Direction;
import org.wearbench.core.law.Law;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.Diffusion;
import org.wearbench.numerics.RandomStream;

/**
 * A diffusion of a positive indicator, of which some power, times a factor, has a non-central gamma
 * law.
 */
abstract class PositiveDiffusion extends Diffusion {
  /** The level, negated if it falls, of an indicator y for which factor·y^power has a known law. */
  private record LevelLaw(Law law, double factor, double power, Direction direction)
      implements Law {
    @Override
    public double logDensity(double x) {
      double value = direction.orient(x);
      return value <= 0
          ? Double.NEGATIVE_INFINITY
          : law.logDensity(scaled(x)) + Math.log(power * scaled(x) / value);
    }

    @Override
    public double below(double x) {
      return direction == Direction.RISING ? law.below(scaled(x)) : law.above(scaled(x));
    }

    @Override
    public double above(double x) {
      return direction == Direction.RISING ? law.above(scaled(x)) : law.below(scaled(x));
    }

    @Override
    public double quantile(double probability) {
      return level(law.quantile(direction == Direction.RISING ? probability : 1 - probability));
    }

    @Override
    public double sample(RandomStream random) {
      return level(law.sample(random));
    }

    private double scaled(double x) {
      return factor * Math.pow(Math.max(0, direction.orient(x)), power);
    }

    private double level(double scaled) {
      return direction.orient(Math.pow(scaled / factor, 1 / power));
    }
  }

  private final Direction direction;

  PositiveDiffusion(Direction direction) {
    this.direction = direction;
  }

  /** The drift of the indicator itself. */
  abstract double speed(double value);

  /** The indicator at a level. */
  final double value(double level) {
    return Math.max(0, direction.orient(level));
  }

  final Direction direction() {
    return direction;
  }

  final Law level(NoncentralGamma law, double factor, double power) {
    return new LevelLaw(law, factor, power, direction);
  }

  @Override
  protected final double drift(double age, double level) {
    return direction.orient(speed(value(level)));
  }

  @Override
  protected final double edge() {
    return 0;
  }

  @Override
  public final boolean stationary() {
    return true;
  }

  @Override
  public final Degradation startingAt(double age, double level) {
    if (direction.orient(level) < 0) {
      throw new Problem("start", "This process is never negative. Give a start of 0 or more.");
    }
    return this;
  }

  @Override
  public final LifeLaw passage(double age, double level, double threshold) {
    if (direction.orient(threshold) <= 0) {
      throw new Problem("threshold", "This process stays above 0. Give a threshold above 0.");
    }
    return super.passage(age, level, threshold);
  }
}
