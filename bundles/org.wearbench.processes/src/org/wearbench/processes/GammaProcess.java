package org.wearbench.processes;

import org.apache.commons.numbers.gamma.LogGamma;
import org.wearbench.core.law.Law;
import org.wearbench.core.process.MonotoneDegradation;
import org.wearbench.numerics.IncompleteGamma;
import org.wearbench.numerics.RandomStream;
import org.wearbench.numerics.Roots;

/**
 * Increments from s to t are Gamma(shape·(t^exponent − s^exponent), rate), with mean equal to that
 * shape over the rate (van Noortwijk 2009).
 */
record GammaProcess(double shape, double rate, double exponent) implements MonotoneDegradation {
  private record Transition(double level, double shape, double rate) implements Law {
    @Override
    public double logDensity(double x) {
      return x <= level
          ? Double.NEGATIVE_INFINITY
          : shape * Math.log(rate)
              - LogGamma.value(shape)
              + (shape - 1) * Math.log(x - level)
              - rate * (x - level);
    }

    @Override
    public double below(double x) {
      return IncompleteGamma.lower(shape, rate * (x - level));
    }

    @Override
    public double above(double x) {
      return IncompleteGamma.upper(shape, rate * (x - level));
    }

    @Override
    public double logBelow(double x) {
      return IncompleteGamma.logLower(shape, rate * (x - level));
    }

    @Override
    public double quantile(double probability) {
      return level
          + Roots.ofIncreasing(x -> IncompleteGamma.lower(shape, x) - probability, shape) / rate;
    }

    @Override
    public double sample(RandomStream random) {
      return level + random.gamma(shape) / rate;
    }
  }

  @Override
  public Law transition(double age, double level, double laterAge) {
    return new Transition(level, shapeBetween(age, laterAge), rate);
  }

  @Override
  public double timeScale(double age, double level, double threshold) {
    return Math.pow((rate * (threshold - level) + 0.5) / shape, 1 / exponent);
  }

  @Override
  public boolean independentIncrements() {
    return true;
  }

  @Override
  public boolean stationary() {
    return exponent == 1;
  }

  private double shapeBetween(double from, double to) {
    return shape * (stationary() ? to - from : Math.pow(to, exponent) - Math.pow(from, exponent));
  }
}
