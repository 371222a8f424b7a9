package org.wearbench.core.law;

import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.wearbench.numerics.RandomStream;

/** A Commons Statistics distribution, moved along its axis. */
record ShiftedLaw(ContinuousDistribution distribution, double shift) implements Law {
  @Override
  public double logDensity(double x) {
    return distribution.logDensity(x - shift);
  }

  @Override
  public double below(double x) {
    return distribution.cumulativeProbability(x - shift);
  }

  @Override
  public double above(double x) {
    return distribution.survivalProbability(x - shift);
  }

  @Override
  public double quantile(double probability) {
    return shift + distribution.inverseCumulativeProbability(probability);
  }

  @Override
  public double sample(RandomStream random) {
    return shift + distribution.createSampler(random).sample();
  }
}
