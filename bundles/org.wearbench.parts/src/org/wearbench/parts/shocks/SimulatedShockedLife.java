package org.wearbench.parts.shocks;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.wearbench.core.subject.Unit;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;
import org.wearbench.numerics.Roots;

/** The empirical law of simulated lives under shocks, with its standard errors. */
final class SimulatedShockedLife implements ShockedLife {
  /** A unit that outlasts its time scale doubled so many times is taken as never failing. */
  private static final int MOST_DOUBLINGS = 20;

  /** After so many such units, the rest are followed only half as many doublings. */
  private static final int MOST_ENDLESS = 10;

  private final double[] lives;
  private final int shocks;
  private final double scale;

  private SimulatedShockedLife(double[] lives, int shocks, double scale) {
    this.lives = lives;
    this.shocks = shocks;
    this.scale = scale;
  }

  /** Samples the remaining life of a unit that {@code start} puts in place at an age. */
  static SimulatedShockedLife of(
      ShockedUnit unit,
      BiConsumer<Unit, RandomStream> start,
      double age,
      double scale,
      double step,
      int count,
      long seed) {
    double[] lives = new double[count];
    int shocks = 0;
    int endless = 0;
    RandomStream random = new RandomStream(seed);
    double first = step > 0 ? step * Math.ceil(scale / step) : scale;
    for (int i = 0; i < count; i++) {
      start.accept(unit, random);
      lives[i] = Double.POSITIVE_INFINITY;
      for (int k = 0;
          k <= MOST_DOUBLINGS / (endless < MOST_ENDLESS ? 1 : 2) && Double.isInfinite(lives[i]);
          k++) {
        if (unit.runTo(age + Math.scalb(first, k), random)) {
          lives[i] = unit.failureAge(random) - age;
          shocks += unit.repairable() ? 1 : 0;
        }
      }
      endless += Double.isInfinite(lives[i]) ? 1 : 0;
    }
    Arrays.sort(lives);
    return new SimulatedShockedLife(lives, shocks, scale);
  }

  /** The number of lives that are over at a time. */
  private int over(double time) {
    int low = 0;
    int high = lives.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (lives[middle] <= time * (1 + Roots.ACCURACY) && Double.isFinite(lives[middle])) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private Approximation share(int count) {
    double guarded = (count + 0.5) / (lives.length + 1);
    return Approximation.sampled(
        (double) count / lives.length, Math.sqrt(guarded * (1 - guarded) / lives.length));
  }

  @Override
  public double reliability(double time) {
    return 1 - (double) over(time) / lives.length;
  }

  @Override
  public Approximation reliabilityWithError(double time) {
    return share(lives.length - over(time));
  }

  @Override
  public double timeScale() {
    return scale;
  }

  @Override
  public double quantile(double probability) {
    return probability <= 0
        ? 0
        : lives[Math.min(lives.length, (int) Math.ceil(probability * lives.length)) - 1];
  }

  /** A box kernel, as wide as the normal reference rule gives (Silverman 1986). */
  @Override
  public double density(double time) {
    int failed = over(Double.POSITIVE_INFINITY);
    double quartiles = lives[3 * failed / 4] - lives[failed / 4];
    double half =
        (quartiles > 0 && Double.isFinite(quartiles) ? quartiles : scale)
            * Math.pow(lives.length, -0.2);
    double from = Math.max(0, time - half);
    return (reliability(from) - reliability(time + half)) / (time + half - from);
  }

  @Override
  public Approximation meanUpTo(double time) {
    double mean = Arrays.stream(lives).map(life -> Math.min(life, time)).average().orElseThrow();
    if (Double.isInfinite(mean)) {
      return Approximation.exact(mean);
    }
    double squares =
        Arrays.stream(lives).map(life -> Math.pow(Math.min(life, time) - mean, 2)).sum();
    return Approximation.sampled(mean, Math.sqrt(squares / (lives.length - 1) / lives.length));
  }

  @Override
  public Approximation shockShare() {
    return share(shocks);
  }

  @Override
  public Approximation failingShare() {
    int failed = over(Double.POSITIVE_INFINITY);
    return failed == lives.length ? Approximation.exact(1) : share(failed);
  }
}
