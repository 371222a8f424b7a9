package org.wearbench.core.process;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.internal.BrownianBridge;

/**
 * A Markov process with continuous paths that may fall back: dX = drift(t, X) dt + volatility(X)
 * dB. From those two and the transition law it gets its life law, with an error bound, and a
 * simulation that misses no crossing.
 *
 * @since 1.0
 */
public abstract class Diffusion implements MarkovDegradation {
  /**
   * Nearer to the threshold than this share of the noise since new, most passages are lost in the
   * rounding of the age.
   */
  private static final double NEAREST = 2e-4;

  private final AtomicReference<Optional<ReturnTable>> lastTable =
      new AtomicReference<>(Optional.empty());

  /** The mean speed at an age and a level. */
  protected abstract double drift(double age, double level);

  /** The standard deviation of a short move from a level, over the root of its duration. */
  protected abstract double volatility(double level);

  /** A level that no path passes, such as 0 for a process that stays positive. */
  protected double edge() {
    return Double.NEGATIVE_INFINITY;
  }

  /**
   * The integral of the drift between two ages, at one level. Override it if the drift is unbounded
   * in time.
   */
  protected double climb(double age, double level, double laterAge) {
    return drift((age + laterAge) / 2, level) * (laterAge - age);
  }

  /**
   * The integral of 1 / volatility from one level to another; by default by Gauss's rule of two
   * nodes.
   */
  protected double distance(double level, double other) {
    double middle = (level + other) / 2;
    double offset = (other - level) / Math.sqrt(12);
    return (other - level)
        * (1 / volatility(middle - offset) + 1 / volatility(middle + offset))
        / 2;
  }

  /**
   * Whether the mean time to a higher level is known to be infinite, which no numerical method
   * could show.
   */
  protected boolean infiniteMeanPassage() {
    return false;
  }

  /** That of a Brownian bridge, which holds for short moves. */
  @Override
  public double staysBelow(
      double age, double level, double laterAge, double laterLevel, double threshold) {
    double root = Math.sqrt(laterAge - age);
    return BrownianBridge.staysBelow(
        distance(level, threshold) / root, distance(laterLevel, threshold) / root);
  }

  @Override
  public boolean exactBridge() {
    return false;
  }

  @Override
  public Trajectory newTrajectory() {
    return new DiffusionTrajectory(this);
  }

  @Override
  public LifeLaw passage(double age, double level, double threshold) {
    double origin = stationary() ? 0 : age;
    double least = NEAREST * Math.sqrt(origin);
    if (distance(level, threshold) < least / 2) {
      double further = threshold - least * volatility(threshold);
      if (further < level && distance(further, threshold) >= least / 2) {
        return new NearPassage(
            passage(age, further, threshold),
            distance(further, threshold),
            distance(level, threshold));
      }
    }
    DoubleUnaryOperator beyond =
        time ->
            origin + time > origin ? transition(origin, level, origin + time).above(threshold) : 0;
    double distance = distance(level, threshold);
    OptionalDouble mean =
        infiniteMeanPassage()
            ? OptionalDouble.of(Double.POSITIVE_INFINITY)
            : meanPassage(age, level, threshold);
    return new DiffusionPassage(
        FortetEquation.solve(
            beyond,
            returns(origin, threshold),
            distance * distance,
            stationary() && mean.stream().anyMatch(Double::isFinite)),
        beyond,
        time -> transition(origin, level, origin + time).logBelow(threshold),
        mean);
  }

  /**
   * The chance of being above the threshold a lag after being on it, by the time of being on it and
   * that lag.
   */
  private DoubleBinaryOperator returns(double origin, double threshold) {
    if (!stationary()) {
      return (time, lag) -> {
        double from = origin + time;
        return from + lag > from ? transition(from, threshold, from + lag).above(threshold) : 0.5;
      };
    }
    // The units of a fleet share a threshold, and so this table.
    ReturnTable table =
        lastTable
            .get()
            .filter(last -> last.threshold() == threshold)
            .orElseGet(() -> new ReturnTable(this, threshold));
    lastTable.set(Optional.of(table));
    return (time, lag) -> table.at(lag);
  }
}
