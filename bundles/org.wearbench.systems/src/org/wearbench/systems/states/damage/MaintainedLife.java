package org.wearbench.systems.states.damage;

import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wearbench.core.Lazy;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Occupancy;
import org.wearbench.numerics.Quadrature;
import org.wearbench.numerics.RateMatrix;
import org.wearbench.systems.states.DiscreteTimeChain;

/**
 * The life of a part that is renewed, at each multiple of a period, if it is out of tolerance: R(t)
 * = e₀·(P_M·J)^m·P_{t−mM}·1 with m = ⌊t/M⌋ (Paroissin 2015, section 2.3.4).
 */
final class MaintainedLife implements LifeLaw {
  private static final double TOLERANCE = 1e-12;
  private final RateMatrix rates;
  private final Occupancy occupancy;
  private final double period;
  private final DiscreteTimeChain visits;

  /**
   * The same, with the working time of each period; it costs some integrals, which a fit does not
   * need.
   */
  private final Lazy<DiscreteTimeChain> timed;

  MaintainedLife(RateMatrix rates, double period) {
    this.rates = rates;
    this.period = period;
    occupancy = new Occupancy(rates);
    double[][] step = new double[rates.size()][rates.size()];
    for (int from = 0; from < step.length; from++) {
      double[] chances = occupancy.after(occupancy.unit(from), period);
      for (int to = 0; to < step.length; to++) {
        step[from][CompetingDamage.renewed(to) ? 0 : to] += chances[to];
      }
    }
    visits = new DiscreteTimeChain(step, new double[step.length]);
    timed =
        new Lazy<>(
            () ->
                new DiscreteTimeChain(
                    step,
                    IntStream.range(0, step.length)
                        .mapToDouble(from -> workingTime(occupancy.unit(from), period))
                        .toArray()));
  }

  /** The integral is cut at doubling times from the shortest stay, so that no fall is missed. */
  private double workingTime(double[] start, double duration) {
    double[] cuts =
        DoubleStream.concat(
                DoubleStream.iterate(
                    0, time -> time < duration, time -> Math.max(2 * time, 1 / rates.fastest())),
                DoubleStream.of(duration))
            .toArray();
    return Quadrature.integrate(
            time -> DiscreteTimeChain.working(occupancy.after(start, time)), TOLERANCE, cuts)
        .value();
  }

  private double visitsBefore(double time) {
    return Math.max(0, Math.ceil(time / period) - 1);
  }

  private double sinceVisit(double time) {
    return Double.isInfinite(time)
        ? 0
        : Math.max(0, Math.min(period, time - visitsBefore(time) * period));
  }

  double[] chances(double time) {
    return occupancy.after(
        visits.after(occupancy.unit(0), visitsBefore(time)).chances(), sinceVisit(time));
  }

  @Override
  public double reliability(double time) {
    return DiscreteTimeChain.working(chances(time));
  }

  @Override
  public double failure(double time) {
    return Math.min(1, chances(time)[CompetingDamage.FAILED]);
  }

  @Override
  public double density(double time) {
    double[] chances = chances(time);
    DoubleAdder sum = new DoubleAdder();
    IntStream.range(0, CompetingDamage.FAILED)
        .forEach(
            from ->
                rates.exits(
                    from,
                    (to, rate) ->
                        sum.add(to == CompetingDamage.FAILED ? rate * chances[from] : 0)));
    return sum.sum();
  }

  @Override
  public double timeScale() {
    return rates.fastest() > 0 ? 1 / rates.fastest() : period;
  }

  @Override
  public Approximation meanUpTo(double time) {
    DiscreteTimeChain.Occupation progress =
        timed.get().after(occupancy.unit(0), visitsBefore(time));
    double mean = progress.earned() + workingTime(progress.chances(), sinceVisit(time));
    return Double.isInfinite(mean)
        ? Approximation.exact(mean)
        : Approximation.bounded(mean, TOLERANCE * mean);
  }
}
