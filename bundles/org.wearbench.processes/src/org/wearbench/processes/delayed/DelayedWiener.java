package org.wearbench.processes.delayed;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.life.ParametricLife;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.Trajectory;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Quadrature;
import org.wearbench.numerics.RandomStream;
import org.wearbench.processes.trend.PowerClock;
import org.wearbench.processes.wiener.WienerProcess;

/**
 * The level stays at its start for a random time, and then follows drift·t + sigma·B(t) (Paroissin
 * 2015, section 3.5). A unit is still waiting exactly when its level is the start.
 */
record DelayedWiener(double drift, double sigma, ParametricLife initiation, double start)
    implements Degradation {
  private static final double TOLERANCE = 1e-10;

  /**
   * Integrals over the delay are cut at these multiples of the mean that its present hazard gives,
   * at these of its quantiles, and around the growth at these numbers of standard deviations.
   */
  private static final double[] DELAYS = {0, 4, 16, 64};

  private static final double[] QUANTILES = {1e-9, 1e-3, 0.5, 1 - 1e-3, 1 - 1e-12};

  private static final double[] DEVIATIONS = {-8, -2, 2, 8};

  private final class PassageLaw implements LifeLaw {
    private final double gap;
    private final LifeLaw growth;

    private final double age;
    private final LifeLaw delay;

    PassageLaw(double age, double gap) {
      this.age = age;
      delay = initiation.after(age);
      this.gap = gap;
      growth = growing().passage(0, 0, gap);
    }

    @Override
    public double failure(double time) {
      return Double.isInfinite(time)
          ? growth.failure(time)
          : overDelay(age, time, gap, growth::failure);
    }

    @Override
    public double reliability(double time) {
      return Double.isInfinite(time)
          ? growth.reliability(time)
          : Math.min(1, delay.reliability(time) + overDelay(age, time, gap, growth::reliability));
    }

    @Override
    public Approximation reliabilityWithError(double time) {
      double reliability = reliability(time);
      return Approximation.bounded(reliability, TOLERANCE * reliability);
    }

    @Override
    public double density(double time) {
      return overDelay(age, time, gap, growth::density);
    }

    @Override
    public double timeScale() {
      return delay.timeScale() + growth.timeScale();
    }

    @Override
    public Approximation mean() {
      return growth.mean().plus(delay.mean());
    }

    @Override
    public double sample(RandomStream random) {
      return delay.sample(random) + growth.sample(random);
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
      double grown = overDelay(age, time, gap, left -> growth.meanUpTo(left).value());
      return delay.meanUpTo(time).plus(Approximation.bounded(grown, TOLERANCE * grown));
    }
  }

  private final class DelayedTrajectory implements Trajectory {
    private Trajectory growth = growing().newTrajectory();
    private double age;

    @Override
    public void restart(double startAge, double level, RandomStream random) {
      age = startAge;
      growth.restart(
          level == start ? age + initiation.after(age).sample(random) : age, level, random);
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
        ? new PassageLaw(age, threshold - level)
        : growing().passage(age, level, threshold);
  }

  @Override
  public Degradation startingAt(double age, double level) {
    return new DelayedWiener(drift, sigma, initiation, level);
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
   * ∫ f(s)·function(time − s) ds over the further delays s, within a time, of a unit that waits at
   * an age. The function turns where the trend reaches a rise.
   */
  double overDelay(double age, double time, double rise, DoubleUnaryOperator function) {
    double arrival = Math.abs(rise) / (Math.abs(drift) + sigma * sigma / Math.abs(rise));
    double hazard = initiation.hazard(age);
    double[] delays =
        Stream.of(
                DoubleStream.of(0, time, time - arrival),
                Arrays.stream(DELAYS).map(delay -> delay / hazard),
                Arrays.stream(QUANTILES).map(share -> initiation.quantile(share) - age),
                Arrays.stream(DEVIATIONS)
                    .map(
                        z ->
                            time - arrival * (1 + z * sigma * Math.sqrt(arrival) / Math.abs(rise))))
            .flatMapToDouble(cuts -> cuts)
            .filter(delay -> delay >= 0 && delay <= time)
            .sorted()
            .toArray();
    // An infinite density at 0 is smoothed by integrating over the chance, for half of the time.
    double split = Double.isInfinite(hazard) ? Math.min(time / 2, initiation.quantile(0.5)) : 0;
    DoubleFunction<DoubleStream> cuts =
        end -> DoubleStream.concat(Arrays.stream(delays), DoubleStream.of(end));
    double waited = initiation.logReliability(age);
    return Quadrature.integrate(
                chance -> function.applyAsDouble(time - initiation.quantile(chance)),
                TOLERANCE,
                cuts.apply(split)
                    .filter(delay -> delay <= split)
                    .map(initiation::failure)
                    .sorted()
                    .toArray())
            .value()
        + Quadrature.integrate(
                root ->
                    2
                        * root
                        * Math.exp(
                            initiation.logDensity(age + Math.max(split, time - root * root))
                                - waited)
                        * function.applyAsDouble(root * root),
                TOLERANCE,
                cuts.apply(split)
                    .filter(delay -> delay >= split)
                    .map(delay -> Math.sqrt(time - delay))
                    .sorted()
                    .toArray())
            .value();
  }
}
