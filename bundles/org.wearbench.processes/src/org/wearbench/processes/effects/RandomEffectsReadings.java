package org.wearbench.processes.effects;

import java.util.ArrayList;
import java.util.List;
import org.wearbench.core.Problem;
import org.wearbench.core.data.Readings;
import org.wearbench.core.fit.Residual;
import org.wearbench.core.law.Law;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Logs;
import org.wearbench.numerics.Normal;
import org.wearbench.processes.gauge.ExactReadings;
import org.wearbench.processes.gauge.Gauge;
import org.wearbench.processes.gauge.NoisyMonotoneReadings;
import org.wearbench.processes.gauge.ReadingModel;
import org.wearbench.processes.gauge.UncertainLevelProcess;
import org.wearbench.processes.law.TruncatedLaw;
import org.wearbench.processes.trend.Subordinator;

/**
 * The law of the readings of a unit with a random effect. Exact steps update the effect's law in
 * closed form; censored ones are averaged over it.
 */
record RandomEffectsReadings(RandomEffect speeds, Gauge gauge) implements ReadingModel {
  /** Normal scores for the trapezoid rule. */
  private static final double[] SCORES = Grids.linear(-5, 5, 15);

  private static final double LOG_WEIGHTS = Logs.sum(Grids.map(SCORES, Normal::logDensity));

  @Override
  public double logLikelihood(Readings unit) {
    RandomEffect known = speeds;
    double sum = 0;
    boolean censored = false;
    for (int i = 1; i < unit.size(); i++) {
      if (exact(unit, i)) {
        sum += known.rise(unit.times()[before(unit, i)], unit.times()[i]).logDensity(rise(unit, i));
        known = updated(known, unit, i);
      }
      censored |= gauge.censors(unit, i);
    }
    if (!censored) {
      return sum;
    }
    RandomEffect posterior = known;
    return sum
        - LOG_WEIGHTS
        + Logs.sum(
            Grids.map(
                SCORES,
                z -> Normal.logDensity(z) + logRemainder(posterior.at(Normal.cdf(z)), unit)));
  }

  @Override
  public List<Residual> residuals(Readings unit) {
    List<Residual> residuals = new ArrayList<>();
    RandomEffect known = speeds;
    for (int i = 1; i < unit.size(); i++) {
      residuals.add(
          gauge.censors(unit, i)
              ? averaged(known, unit, i)
              : Residual.of(
                  unit.unit(),
                  unit.times()[i],
                  known.rise(unit.times()[i - 1], unit.times()[i]).below(rise(unit, i))));
      known = updated(known, unit, i);
    }
    return residuals;
  }

  @Override
  public Degradation given(Readings history, boolean knownStart) {
    if (gauge.sd() > 0) {
      return givenNoisy(history, knownStart);
    }
    if (!gauge.hides(history, history.size() - 1)) {
      return new RandomEffectsProcess(speeds).given(history);
    }
    double age = history.lastTime();
    return new UncertainLevelProcess(
        new TruncatedLaw(speeds.rise(0, age), gauge.limit()),
        level -> new RandomEffectsProcess(speeds.after(0, age, level)));
  }

  /**
   * Between two known levels a path does not depend on the speed. So the readings are filtered at
   * one likely speed, and each last level is weighed by its density over all speeds, against that
   * at the one.
   */
  private Degradation givenNoisy(Readings history, boolean knownStart) {
    double from = history.times()[0];
    double to = history.lastTime();
    double start = history.levels()[0];
    Subordinator likely =
        speeds
            .after(from, to, history.lastLevel() - start)
            .typical()
            .as(Subordinator.class)
            .filter(process -> knownStart && to > from)
            .orElseThrow(() -> new Problem("dataset", "The unit's rise from new is not known."));
    Law overAll = speeds.rise(from, to);
    Law atOne = likely.transition(from, 0, to);
    return new UncertainLevelProcess(
        new NoisyMonotoneReadings(likely, gauge.sd())
            .weighedLevel(history, rise -> overAll.logDensity(rise) - atOne.logDensity(rise)),
        level -> new RandomEffectsProcess(speeds.after(from, to, level - start)));
  }

  /** A first sight is exact too, as a rise from the start. */
  private boolean exact(Readings unit, int index) {
    return !gauge.censors(unit, index) || firstSight(unit, index);
  }

  private boolean firstSight(Readings unit, int index) {
    return gauge.hides(unit, index - 1) && !gauge.hides(unit, index);
  }

  private int before(Readings unit, int index) {
    return firstSight(unit, index) ? 0 : index - 1;
  }

  private double rise(Readings unit, int index) {
    return unit.levels()[index] - unit.levels()[before(unit, index)];
  }

  private RandomEffect updated(RandomEffect known, Readings unit, int index) {
    return exact(unit, index)
        ? known.after(unit.times()[before(unit, index)], unit.times()[index], rise(unit, index))
        : known;
  }

  /** What the censored steps add to the exact ones, for a known speed. */
  private double logRemainder(MarkovDegradation process, Readings unit) {
    ExactReadings readings = new ExactReadings(process, gauge);
    double sum = readings.logCensored(unit);
    for (int i = 1; i < unit.size(); i++) {
      sum -= firstSight(unit, i) ? readings.fromStart(unit, i).logDensity(unit.levels()[i]) : 0;
    }
    return sum;
  }

  private Residual averaged(RandomEffect known, Readings unit, int index) {
    double total = 0;
    double lower = 0;
    double upper = 0;
    for (double z : SCORES) {
      MarkovDegradation process = known.at(Normal.cdf(z));
      double weight = Math.exp(Normal.logDensity(z) + logRemainder(process, unit.first(index)));
      if (weight > 0) {
        Residual residual = new ExactReadings(process, gauge).residual(unit, index);
        total += weight;
        lower += weight * residual.lower();
        upper += weight * residual.upper();
      }
    }
    return total > 0
        ? new Residual(unit.unit(), unit.times()[index], lower / total, upper / total, 1)
        : Residual.of(unit.unit(), unit.times()[index], 0);
  }
}
