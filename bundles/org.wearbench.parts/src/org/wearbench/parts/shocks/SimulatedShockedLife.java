package org.wearbench.parts.shocks;

import java.util.function.BiConsumer;
import org.wearbench.core.subject.Unit;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.law.SampledLife;

/** The empirical law of simulated lives under shocks, with its standard errors. */
final class SimulatedShockedLife extends SampledLife implements ShockedLife {
  /** A unit that outlasts its time scale doubled so many times is taken as never failing. */
  private static final int MOST_DOUBLINGS = 20;

  /** After so many such units, the rest are followed only half as many doublings. */
  private static final int MOST_ENDLESS = 10;

  private final int shocks;

  private SimulatedShockedLife(double[] lives, int shocks, double scale) {
    super(lives, scale);
    this.shocks = shocks;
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

    return new SimulatedShockedLife(lives, shocks, scale);
  }

  @Override
  public Approximation shockShare() {
    return share(shocks);
  }
}
