package org.wearbench.processes.gauge;

import java.util.ArrayList;
import java.util.List;
import org.wearbench.core.data.Readings;
import org.wearbench.core.fit.Residual;
import org.wearbench.core.law.Law;
import org.wearbench.core.process.Degradation;
import org.wearbench.numerics.Normal;
import org.wearbench.processes.trend.Clock;

/**
 * Noisy readings of a Wiener process, by Kalman's filter on the level and the unit's own drift
 * (Whitmore 1995).
 *
 * @param process makes the process of a unit from the mean and the standard deviation of its drift
 */
public record KalmanReadings(WienerParameters motion, double sd, DriftFamily process)
    implements ReadingModel {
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

  private final class KalmanFilter {
    private final Readings unit;
    private double level;
    private double drift = motion.drift();
    private double levelVariance;
    private double driftVariance = motion.driftSd() * motion.driftSd();
    private double covariance;
    private double spread;

    KalmanFilter(Readings unit, boolean knownStart) {
      this.unit = unit;
      level = unit.levels()[0];
      levelVariance = knownStart ? 0 : sd * sd;
    }

    /** Takes in a reading, and returns how many standard deviations it lay from its forecast. */
    double read(int index) {
      double span = motion.trend().span(unit.times()[index - 1], unit.times()[index]);
      level += drift * span;
      levelVariance +=
          span * (2 * covariance + span * driftVariance)
              + motion.sigma()
                  * motion.sigma()
                  * motion.noise().span(unit.times()[index - 1], unit.times()[index]);
      covariance += span * driftVariance;
      double variance = levelVariance + sd * sd;
      double miss = unit.levels()[index] - level;
      level += levelVariance / variance * miss;
      drift += covariance / variance * miss;
      driftVariance = Math.max(0, driftVariance - covariance / variance * covariance);
      covariance *= sd * sd / variance;
      levelVariance *= sd * sd / variance;
      spread = Math.sqrt(variance);
      return miss / spread;
    }
  }

  @Override
  public double logLikelihood(Readings unit) {
    KalmanFilter filter = new KalmanFilter(unit, Gauge.startsExactly(unit));
    double sum = 0;
    for (int i = 1; i < unit.size(); i++) {
      sum += Normal.logDensity(filter.read(i)) - Math.log(filter.spread);
    }
    return sum;
  }

  @Override
  public List<Residual> residuals(Readings unit) {
    KalmanFilter filter = new KalmanFilter(unit, Gauge.startsExactly(unit));
    List<Residual> residuals = new ArrayList<>();
    for (int i = 1; i < unit.size(); i++) {
      residuals.add(Residual.of(unit.unit(), unit.times()[i], Normal.cdf(filter.read(i))));
    }
    return residuals;
  }

  @Override
  public Degradation given(Readings history, boolean knownStart) {
    KalmanFilter filter = new KalmanFilter(history, knownStart);
    for (int i = 1; i < history.size(); i++) {
      filter.read(i);
    }
    if (filter.levelVariance == 0) {
      return process.with(filter.drift, Math.sqrt(filter.driftVariance));
    }
    double slope = filter.covariance / filter.levelVariance;
    double driftSd = Math.sqrt(Math.max(0, filter.driftVariance - slope * filter.covariance));
    return new UncertainLevelProcess(
        Law.normal(filter.level, Math.sqrt(filter.levelVariance)),
        level -> process.with(filter.drift + slope * (level - filter.level), driftSd));
  }
}
