package org.wearbench.parts.shocks;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.chain.LevelDistribution;
import org.wearbench.support.chain.LevelDistributionByAge;
import org.wearbench.support.chain.ShockExposure;
import org.wearbench.support.chain.TransitionMatrix;
import org.wearbench.support.chain.WearAndShockTransitions;
import org.wearbench.support.chain.WearChain;
import org.wearbench.support.work.BoundedCache;

/**
 * The remaining life of a Markov process with shocks, computed on a grid of levels. It is the law
 * that Huynh (2011, equations 3.20 and 6.4) approximates.
 */
final class GridShockedLife implements ShockedLife {
  /**
   * The grid is refined until the mean moves by less than this share, and the reliability by less
   * than this.
   */
  private static final double AIM = 1e-5;

  /** The times at which reliabilities are compared, as multiples of the mean. */
  private static final double[] PROBES = {0.125, 0.25, 0.5, 0.75, 1, 1.5};

  /** What two grids have in common cannot show in their difference, and is below this. */
  private static final double LEAST_ERROR = 1e-6;

  /** The charts of reliability, density and hazard ask for the same times, one after the other. */
  private static final int MOST_KEPT = 128;

  private final double age;
  private final WearAndShockTransitions flow;
  private final LevelDistributionByAge course;
  private final LevelDistributionByAge rougher;
  private final double mean;
  private final BoundedCache<Double, Double> reliabilities = new BoundedCache<>(MOST_KEPT);
  private final BoundedCache<Double, Double> densities = new BoundedCache<>(MOST_KEPT);

  GridShockedLife(Wear wear, ShockRates rates, double age, double level) {
    this.age = age;
    IntFunction<WearAndShockTransitions> flows =
        resolution ->
            WearChain.of(wear, resolution, rates.level()).flow(ShockExposure.fatal(rates));
    Function<WearAndShockTransitions, LevelDistributionByAge> start =
        on -> new LevelDistributionByAge(on, age, on.mesh().unitAt(level));
    int resolution = 1;
    LevelDistributionByAge rough = start.apply(flows.apply(0));
    LevelDistributionByAge fine = start.apply(flows.apply(1));
    while (resolution < WearChain.FINEST && distance(rough, fine, age) > AIM) {
      rough = fine;
      fine = start.apply(flows.apply(++resolution));
    }
    flow = flows.apply(resolution);
    course = fine;
    rougher = rough;
    mean = lifeOn(fine);
  }

  private static double distance(
      LevelDistributionByAge rough, LevelDistributionByAge fine, double age) {
    double life = lifeOn(fine);
    return Arrays.stream(PROBES)
        .map(share -> age + share * life)
        .map(later -> Math.abs(rough.at(later).total() - fine.at(later).total()))
        .reduce(Math.abs(lifeOn(rough) / life - 1), Math::max);
  }

  private static double lifeOn(LevelDistributionByAge course) {
    return course.at(Double.POSITIVE_INFINITY).uptime();
  }

  @Override
  public double reliability(double time) {
    double chance = time <= 0 ? 1 : reliabilities.get(time, () -> course.at(age + time).total());
    return chance < TransitionMatrix.SPENT ? 0 : Math.min(1, chance);
  }

  @Override
  public Approximation reliabilityWithError(double time) {
    return time <= 0
        ? Approximation.exact(1)
        : Approximation.bounded(
            reliability(time),
            measure(time, LevelDistribution::total).error() + TransitionMatrix.SPENT);
  }

  @Override
  public double density(double time) {
    return reliability(time) == 0
        ? 0
        : densities.get(time, () -> Math.max(0, flow.stopping(course.at(age + time), age + time)));
  }

  @Override
  public double timeScale() {
    return mean;
  }

  @Override
  public Approximation meanUpTo(double time) {
    return measure(time, LevelDistribution::uptime);
  }

  @Override
  public Approximation shockShare() {
    return measure(Double.POSITIVE_INFINITY, mass -> Math.max(0, Math.min(1, mass.shocks())));
  }

  private Approximation measure(double time, ToDoubleFunction<LevelDistribution> of) {
    double value = of.applyAsDouble(course.at(age + time));
    return Approximation.bounded(
        value,
        Math.abs(value - of.applyAsDouble(rougher.at(age + time))) + LEAST_ERROR * Math.abs(value));
  }
}
