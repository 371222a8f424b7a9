package org.wearbench.processes.gauge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.wearbench.core.data.Readings;
import org.wearbench.core.fit.Residual;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Normal;
import org.wearbench.processes.trend.Clock;
import org.wearbench.support.filter.LevelFilter;
import org.wearbench.support.law.VaryingSpeed;

/**
 * Noisy readings of a Wiener process, by Kalman's filter on the level and the unit's own drift
 * (Whitmore 1995).
 *
 * @param process makes the process of a unit from the mean and the standard deviation of its drift
 */
public record KalmanReadings(WienerParameters motion, double sd, DriftFamily process)
    implements ReadingModel, LevelFilter.Source {
  /**
   * A rise is normal, with mean drift·Δtrend and variance sigma²·Δnoise; the drift is normal
   * between units.
   */
  public record WienerParameters(
      double drift, double driftSd, double sigma, Clock trend, Clock noise) {}

  /** The processes that differ only in what is known of their drift. */
  @FunctionalInterface
  public interface DriftFamily {
    /** The one with this drift. */
    Degradation with(double drift, double driftSd);
  }

  @Override
  public double logLikelihood(Readings unit) {
    KalmanFilter filter = start(unit, Gauge.startsExactly(unit));
    double sum = 0;
    for (int i = 1; i < unit.size(); i++) {
      double variance = filter.predict(unit.times()[i - 1], unit.times()[i]);
      sum += Normal.logDensity(filter.correct(unit.levels()[i])) - Math.log(variance) / 2;
    }
    return sum;
  }

  @Override
  public List<Residual> residuals(Readings unit) {
    KalmanFilter filter = start(unit, Gauge.startsExactly(unit));
    List<Residual> residuals = new ArrayList<>();
    for (int i = 1; i < unit.size(); i++) {
      residuals.add(Residual.of(unit.unit(), unit.times()[i], Normal.cdf(read(filter, unit, i))));
    }
    return residuals;
  }

  @Override
  public Degradation given(Readings history, boolean knownStart) {
    KalmanFilter filter = start(history, knownStart);
    for (int i = 1; i < history.size(); i++) {
      read(filter, history, i);
    }
    return filter.process(process);
  }

  @Override
  public LevelFilter filter(Wear wear, double noise) {
    return new KalmanLevelFilter(motion, wear, noise);
  }

  @Override
  public Optional<IntFunction<LevelFilter>> ofSurvivors(Wear wear, double noise) {
    return VaryingSpeed.bridge(wear.process())
        .filter(MarkovDegradation::exactBridge)
        .map(bridge -> nodes -> new SurvivorKalmanFilter(motion, bridge, wear, noise, nodes));
  }

  private KalmanFilter start(Readings unit, boolean known) {
    return new KalmanFilter(motion, sd, unit.levels()[0], known);
  }

  private static double read(KalmanFilter filter, Readings unit, int index) {
    filter.predict(unit.times()[index - 1], unit.times()[index]);
    return filter.correct(unit.levels()[index]);
  }
}
