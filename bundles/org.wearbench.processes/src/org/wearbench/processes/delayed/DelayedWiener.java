package org.wearbench.processes.delayed;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.Trajectory;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Quadrature;
import org.wearbench.numerics.RandomStream;
import org.wearbench.processes.trend.PowerClock;
import org.wearbench.processes.wiener.WienerProcess;

/**
 * The level stays at its start for an exponential time, and then follows drift·t + sigma·B(t)
 * (Paroissin 2015, section 3.5). A unit is still waiting exactly when its level is the start.
 */
record DelayedWiener(double drift, double sigma, double initiationRate, double start)
    implements Degradation {
  private static final double TOLERANCE = 1e-10;

  /**
   * Integrals over the delay are cut at these multiples of its mean, and around the growth at these
   * numbers of standard deviations.
   */
  private static final double[] DELAYS = {0, 4, 16, 64};

  private static final double[] DEVIATIONS = {-8, -2, 2, 8};

  private final class PassageLaw implements LifeLaw {
    private final double gap;
    private final LifeLaw growth;

    PassageLaw(double gap) {
      this.gap = gap;
      growth = growing().passage(0, 0, gap);
    }

    @Override
    public double failure(double time) {
      return Double.isInfinite(time) ? growth.failure(time) : overDelay(time, gap, growth::failure);
    }

    @Override
    public double reliability(double time) {
      return Double.isInfinite(time)
          ? growth.reliability(time)
          : Math.min(
              1, Math.exp(-initiationRate * time) + overDelay(time, gap, growth::reliability));
    }

    @Override
    public Approximation reliabilityWithError(double time) {
      double reliability = reliability(time);
      return Approximation.bounded(reliability, TOLERANCE * reliability);
    }

    @Override
    public double density(double time) {
      return overDelay(time, gap, growth::density);
    }

    @Override
    public double timeScale() {
      return 1 / initiationRate + growth.timeScale();
    }

    @Override
    public Approximation mean() {
      return growth.mean().plus(Approximation.exact(1 / initiationRate));
    }

    @Override
    public double sample(RandomStream random) {
      return random.exponential() / initiationRate + growth.sample(random);
    }

    @Override
    public double quantile(double probability) {
      return Double.isInfinite(growth.quantile(probability))
          ? Double.POSITIVE_INFINITY
          : LifeLaw.super.quantile(probability);
    }

    /** The mean delay within the time, plus the mean growth within what is left. */
    @Override
    public Approximation meanUpTo(double time) {
      if (Double.isInfinite(time)) {
        return mean();
      }
      return growth
          .meanUpTo(time)
          .plus(
              Approximation.exact((reliability(time) - growth.reliability(time)) / -initiationRate))
          .plus(Approximation.exact(growth.failure(time) / initiationRate));
    }
  }

  private final class DelayedTrajectory implements Trajectory {
    private Trajectory growth = growing().newTrajectory();
    private double age;

    @Override
    public void restart(double startAge, double level, RandomStream random) {
      age = startAge;
      growth.restart(
          level == start ? age + random.exponential() / initiationRate : age, level, random);
    }

    @Override
    public boolean advance(double to, double threshold, RandomStream random) {
      age = to;
      return to > growth.age() && growth.advance(to, threshold, random);
    }

    @Override
    public boolean advanceUntil(double to, double limit, RandomStream random) {
      boolean reached = to > growth.age() && growth.advanceUntil(to, limit, random);
      age = reached ? growth.age() : to;
      return reached;
    }

    @Override
    public double age() {
      return age;
    }

    @Override
    public double level() {
      return growth.level();
    }

    @Override
    public void setLevel(double level) {
      growth.setLevel(level);
    }

    @Override
    public double crossingAge(RandomStream random) {
      return growth.crossingAge(random);
    }

    @Override
    public Trajectory copy() {
      DelayedTrajectory copy = new DelayedTrajectory();
      copy.growth = growth.copy();
      copy.age = age;
      return copy;
    }
  }

  @Override
  public Trajectory newTrajectory() {
    return new DelayedTrajectory();
  }

  @Override
  public LifeLaw passage(double age, double level, double threshold) {
    return level == start
        ? new PassageLaw(threshold - level)
        : growing().passage(age, level, threshold);
  }

  @Override
  public Degradation startingAt(double age, double level) {
    return new DelayedWiener(drift, sigma, initiationRate, level);
  }

  @Override
  public Degradation given(Readings history) {
    return InitiationSteps.waits(history, history.size() - 1)
        ? startingAt(0, history.lastLevel())
        : growing();
  }

  /** The process after the delay. */
  WienerProcess growing() {
    return new WienerProcess(drift, sigma, PowerClock.PLAIN);
  }

  /**
   * ∫ λ·exp(−λs)·function(time − s) ds over the delays s within a time, for a function that turns
   * where the trend reaches a rise.
   */
  double overDelay(double time, double rise, DoubleUnaryOperator function) {
    double arrival = Math.abs(rise) / (Math.abs(drift) + sigma * sigma / Math.abs(rise));
    double[] roots =
        DoubleStream.concat(
                DoubleStream.concat(
                    DoubleStream.of(0, arrival),
                    Arrays.stream(DELAYS).map(delay -> time - delay / initiationRate)),
                Arrays.stream(DEVIATIONS)
                    .map(z -> arrival * (1 + z * sigma * Math.sqrt(arrival) / Math.abs(rise))))
            .filter(grown -> grown >= 0 && grown <= time)
            .sorted()
            .map(Math::sqrt)
            .toArray();
    return Quadrature.integrate(
            root ->
                2
                    * root
                    * initiationRate
                    * Math.exp(-initiationRate * (time - root * root))
                    * function.applyAsDouble(root * root),
            TOLERANCE,
            roots)
        .value();
  }
}
