package org.wearbench.lifetimes.repair;

import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.wearbench.core.Run;
import org.wearbench.core.life.TiedAges;
import org.wearbench.core.policy.Costs;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.RandomStream;

/**
 * The cost rate of a preventive action at equal intervals, with each failure repaired (Barlow and
 * Hunter 1960, for any effect of either). Every period faces the same random numbers, and failures
 * are counted by their integrated intensity, so the rate is smooth in the period.
 *
 * @param horizon the service life; infinite for the long run
 */
record PeriodicCost(VirtualAge model, Costs costs, double horizon, Run run) {
  private static final int BATCHES = 16;
  private static final int MOST_WARM_UP = 2000;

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
    return model.scheduled();
  }

  /** The actions within the horizon; none is made at its end. */
  double actions(double period) {
    double periods = horizon / period;
    return Math.max(
        0,
        (TiedAges.notAfter(periods, Math.rint(periods)) ? Math.rint(periods) : Math.ceil(periods))
            - 1);
  }

  /** Failures per unit of time, from about so many simulated periods. */
  Approximation failureRate(double period, int periods, String purpose) {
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
    SummaryStatistics rates = new SummaryStatistics();
    run.parallel(
            BATCHES,
            index ->
                batch(period, periods / BATCHES, RandomStream.derive(run.seed(purpose), index)))
        .forEach(rate -> rates.addValue(rate));
    return Approximation.sampled(
        rates.getMean(), rates.getStandardDeviation() / Math.sqrt(BATCHES));
  }

  /** The cost rate that goes with a rate of failures. */
  Approximation costRate(double period, Approximation failureRate) {
    return failureRate
        .times(costs.repair())
        .plus(
            Approximation.exact(
                costs.preventive()
                    * (Double.isInfinite(horizon) ? 1 / period : actions(period) / horizon)));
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
