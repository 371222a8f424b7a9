package org.wearbench.lifetimes.repair;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.wearbench.core.Run;
import org.wearbench.core.life.TiedAges;
import org.wearbench.core.life.WeibullLife;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Tally;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;

/**
 * The cost rate of a preventive action at equal intervals or by another timing, with each failure
 * repaired (Barlow and Hunter 1960, for any effect of either). Every period faces the same random
 * numbers, and failures are counted by their integrated intensity, so the rate is smooth in the
 * period.
 *
 * @param horizon the service life; infinite for the long run
 */
record PeriodicCost(
    VirtualAge model, Costs costs, PreventiveTiming timing, double horizon, Run run) {
  private static final int BATCHES = 16;
  private static final int MOST_WARM_UP = 2000;

  /** Failures, preventive actions and cost, per unit of time. */
  record Rates(Approximation failures, Approximation actions, Approximation cost) {}

  /** Whether the ages settle into a steady regime soon enough to simulate it. */
  boolean settles() {
    return model.preventive().form() == MaintenanceEffect.Form.LAST_GAIN
        ? model.preventive().efficiency() == 1 && model.repair().efficiency() == 1
        : warmUp() <= MOST_WARM_UP;
  }

  private int warmUp() {
    return (int)
        Math.ceil(Math.log(VirtualAge.FORGOTTEN) / Math.log1p(-model.preventive().efficiency()));
  }

  /** Whether the virtual age follows a path that chance does not touch. */
  boolean exact() {
    return model.scheduled() && timing.trigger() != PreventiveTiming.Trigger.RANDOM;
  }

  /** The actions within the horizon; none is made at its end. */
  double actions(double period) {
    double periods = horizon / period;
    return Math.max(
        0,
        (TiedAges.notAfter(periods, Math.rint(periods)) ? Math.rint(periods) : Math.ceil(periods))
            - 1);
  }

  /** The rates, from about so many simulated periods. */
  Rates rates(double period, int periods, String purpose) {
    if (timing.trigger() == PreventiveTiming.Trigger.CALENDAR || Double.isInfinite(period)) {
      Approximation failures = failureRate(period, periods, purpose);
      Approximation actions =
          Approximation.exact(Double.isInfinite(horizon) ? 1 / period : actions(period) / horizon);
      return new Rates(
          failures,
          actions,
          failures.times(costs.repair()).plus(actions.times(costs.preventive())));
    }
    List<Tally> batches =
        run.parallel(
            BATCHES,
            index ->
                irregularBatch(
                    period, periods / BATCHES, RandomStream.derive(run.seed(purpose), index)));
    return new Rates(
        mean(batches.stream().map(batch -> batch.repairs() / batch.length())),
        mean(batches.stream().map(batch -> batch.preventives() / batch.length())),
        mean(batches.stream().map(batch -> costs.of(batch) / batch.length())));
  }

  private static Approximation mean(Stream<Double> batches) {
    SummaryStatistics rates = new SummaryStatistics();
    batches.forEach(rate -> rates.addValue(rate));
    return Approximation.sampled(
        rates.getMean(), rates.getStandardDeviation() / Math.sqrt(BATCHES));
  }

  /** One long history, or whole histories up to the horizon, whose actions keep no calendar. */
  private Tally irregularBatch(double period, int periods, long seed) {
    boolean endless = Double.isInfinite(horizon);
    boolean atRandom = timing.trigger() == PreventiveTiming.Trigger.RANDOM;
    WeibullLife gaps = timing.gaps(period);
    RandomStream random = new RandomStream(seed);
    VirtualAgeUnit unit = new VirtualAgeUnit(model);
    unit.renew(random);
    double time = 0;
    double actions = 0;
    double exposure = 0;
    for (int i = endless ? -warmUp() : 0; i < periods || !endless && unit.age() > 0; i++) {
      run.checkCancelled();
      random.restart(seed, i);
      double from = unit.age();
      double part =
          atRandom
              ? unit.expose(Math.min(horizon, from + gaps.sample(random)), random)
              : unit.exposeUntil(period, horizon, random);
      boolean over = TiedAges.notAfter(horizon, unit.age()) && !endless;
      boolean due = !over && (atRandom || unit.dateOf(period) == unit.age());
      if (i >= 0) {
        time += unit.age() - from;
        actions += due ? 1 : 0;
        exposure += part;
      }
      if (due) {
        unit.act(model.preventive(), random);
      } else if (over) {
        unit.renew(random);
      }
    }
    return new Tally(time, 0, actions, 0, 0, exposure);
  }

  private Approximation failureRate(double period, int periods, String purpose) {
    if (Double.isInfinite(period) && Double.isInfinite(horizon)) {
      return model.failureRate(run);
    }
    if (exact() && Double.isInfinite(horizon)) {
      double share = model.preventive().efficiency();
      return Approximation.exact(
          model
                  .law()
                  .cumulativeHazard(
                      model.law().shape() == 1 ? 0 : period * (1 - share) / share, period)
              / period);
    }
    if (exact()) {
      return Approximation.exact(batch(period, 1, 0));
    }
    return mean(
        run
            .parallel(
                BATCHES,
                index ->
                    batch(period, periods / BATCHES, RandomStream.derive(run.seed(purpose), index)))
            .stream());
  }

  private double batch(double period, int periods, long seed) {
    boolean endless = Double.isInfinite(horizon);
    int length = endless ? periods : (int) actions(period) + 1;
    int histories = Math.max(1, periods / length);
    RandomStream random = new RandomStream(seed);
    VirtualAgeUnit unit = new VirtualAgeUnit(model);
    double exposure = 0;
    long stream = 0;
    for (int history = 0; history < histories; history++) {
      int skipped = endless ? warmUp() : 0;
      for (int i = 0; i < skipped + length; i++) {
        run.checkCancelled();
        random.restart(seed, stream++);
        if (i == 0) {
          unit.renew(random);
        } else {
          unit.act(model.preventive(), random);
        }
        double part = unit.expose(Math.min(horizon, (i + 1) * period), random);
        exposure += i < skipped ? 0 : part;
      }
    }
    return exposure / histories / (endless ? length * period : horizon);
  }
}
