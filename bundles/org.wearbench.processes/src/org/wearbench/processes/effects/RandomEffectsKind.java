package org.wearbench.processes.effects;

import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Values;
import org.wearbench.core.process.Degradation;
import org.wearbench.processes.gauge.Gauge;
import org.wearbench.processes.gauge.ReadingModel;
import org.wearbench.processes.trend.IncrementStatistics;
import org.wearbench.processes.trend.Increments;
import org.wearbench.processes.trend.PowerClock;
import org.wearbench.processes.trend.TrendKind;

/** A family in which each unit draws one parameter of a plain family. */
abstract class RandomEffectsKind extends TrendKind {
  /**
   * The mean speed, its variance between units, and the variance of a unit's own rise per unit of
   * the clock.
   */
  record VarianceComponents(double speed, double between, double within) {}

  /**
   * A start gives the units at least this share of the variance that noise alone would give their
   * speeds.
   */
  private static final double LEAST_BETWEEN = 0.1;

  abstract RandomEffect speeds(Values values, PowerClock clock);

  /** The parameters of the plain family for {@link RandomEffect#typical}. */
  abstract Values typical(Values values);

  /** The family's own parameters that give this spread. */
  abstract Values matching(VarianceComponents spread);

  /** Refuses data whose likelihood has no maximum. */
  void requireMaximum(Increments totals, IncrementStatistics pooled, Values given) {}

  @Override
  protected final Degradation process(Values values, PowerClock clock) {
    return new RandomEffectsProcess(speeds(values, clock));
  }

  @Override
  protected ReadingModel readings(Values values, PowerClock clock, Gauge gauge) {
    return speeds(values, clock).readings(gauge);
  }

  @Override
  protected boolean monotone() {
    return true;
  }

  @Override
  protected boolean filters() {
    return !monotone();
  }

  /**
   * A unit's total rise is sufficient for its speed. So the likelihood is that of a typical unit,
   * times the ratio of the density of each total over all units to its density for the typical one.
   */
  @Override
  public final IncrementStatistics summarise(Increments all) {
    Increments steps = all.withClockedDurations();
    Increments totals = steps.totals();
    IncrementStatistics pooled = plain().summarise(steps);
    return new IncrementStatistics() {
      @Override
      public double logAt(Values values) {
        RandomEffect inUse = speeds(values, PowerClock.PLAIN);
        return pooled.logAt(typical(values))
            + totals.sum(
                u -> {
                  RandomEffect speeds =
                      totals.factors()[u] == 1
                          ? inUse
                          : speeds(values, new PowerClock(1, totals.factors()[u]));
                  double duration = totals.durations()[u];
                  return speeds.rise(0, duration).logDensity(totals.rises()[u])
                      - speeds.typical().transition(0, 0, duration).logDensity(totals.rises()[u]);
                });
      }

      @Override
      public Values best(Values given) {
        boolean allGiven =
            family().parameters().stream().allMatch(parameter -> given.has(parameter.name()));
        return allGiven ? given : matching(spread(steps, totals)).with(given);
      }

      @Override
      public void requireMaximum(Values given) {
        long free =
            family().parameters().stream()
                .filter(parameter -> !given.has(parameter.name()))
                .count();
        if (totals.size() < 2 && free == family().parameters().size()) {
          throw new Problem(
              "dataset",
              "No estimate exists: one unit cannot show how units differ. Add units, or use a model of identical units.");
        }
        RandomEffectsKind.this.requireMaximum(totals, pooled, given);
      }
    };
  }

  private VarianceComponents spread(Increments steps, Increments totals) {
    double speed = steps.speed();
    steps.requireScatter(speed);
    double[] x = steps.rises();
    double[] d = steps.spans();
    double[] noise = monotone() ? d : steps.durations();
    double squares =
        IntStream.range(0, steps.ends().length)
            .mapToDouble(
                u -> {
                  double own = steps.sum(u, j -> x[j]) / steps.sum(u, j -> d[j]);
                  return steps.sum(u, j -> Math.pow(x[j] - own * d[j], 2) / noise[j]);
                })
            .sum();
    double pooled = steps.sum(j -> Math.pow(x[j] - speed * d[j], 2) / noise[j]) / steps.size();
    double within =
        steps.size() > totals.size() && squares > 0
            ? squares / (steps.size() - totals.size())
            : pooled / 2;
    double[] noiseTotals = monotone() ? totals.spans() : totals.durations();
    double chance =
        within
            * totals.sum(u -> noiseTotals[u] / totals.spans()[u] / totals.spans()[u])
            / totals.size();
    double seen =
        totals.sum(u -> Math.pow(totals.rises()[u] / totals.spans()[u] - speed, 2)) / totals.size();
    return new VarianceComponents(speed, Math.max(seen - chance, LEAST_BETWEEN * chance), within);
  }
}
