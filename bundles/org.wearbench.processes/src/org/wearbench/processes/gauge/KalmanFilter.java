package org.wearbench.processes.gauge;

import org.wearbench.core.law.Law;
import org.wearbench.core.process.Degradation;

/** The normal law of a unit's level and of its own drift, given its readings (Whitmore 1995). */
final class KalmanFilter {
  private final KalmanReadings.WienerParameters motion;
  private final double errorVariance;
  private double level;
  private double drift;
  private double levelVariance;
  private double driftVariance;
  private double covariance;

  /** A filter that starts from a level, which is either true or a reading. */
  KalmanFilter(KalmanReadings.WienerParameters motion, double sd, double start, boolean known) {
    this.motion = motion;
    errorVariance = sd * sd;
    level = start;
    drift = motion.drift();
    levelVariance = known ? 0 : errorVariance;
    driftVariance = motion.driftSd() * motion.driftSd();
  }

  /** Moves on, and returns the variance of a reading at the later age. */
  double predict(double from, double to) {
    double span = motion.trend().span(from, to);
    level += drift * span;
    levelVariance +=
        span * (2 * covariance + span * driftVariance)
            + motion.sigma() * motion.sigma() * motion.noise().span(from, to);
    covariance += span * driftVariance;
    return levelVariance + errorVariance;
  }

  /** Takes in a reading, and returns how many standard deviations it lay from its forecast. */
  double correct(double reading) {
    double variance = levelVariance + errorVariance;
    double miss = reading - level;
    level += levelVariance / variance * miss;
    drift += covariance / variance * miss;
    driftVariance = Math.max(0, driftVariance - covariance / variance * covariance);
    covariance *= errorVariance / variance;
    levelVariance *= errorVariance / variance;
    return miss / Math.sqrt(variance);
  }

  /** Takes the level back towards a start, leaving a fraction of the wear. */
  void reduce(double start, double retained) {
    level = start + retained * (level - start);
    levelVariance *= retained * retained;
    covariance *= retained;
  }

  /** The covariance of the level now with the level at a later age. */
  double covarianceAhead(double from, double to) {
    return levelVariance + motion.trend().span(from, to) * covariance;
  }

  double level() {
    return level;
  }

  double levelSd() {
    return Math.sqrt(levelVariance);
  }

  /** The process of the unit from now on. */
  Degradation process(KalmanReadings.DriftFamily family) {
    if (levelVariance == 0) {
      return family.with(drift, Math.sqrt(driftVariance));
    }
    double meanLevel = level;
    double meanDrift = drift;
    double slope = covariance / levelVariance;
    double driftSd = Math.sqrt(Math.max(0, driftVariance - slope * covariance));
    return new UncertainLevelProcess(
        Law.normal(level, levelSd()),
        truth -> family.with(meanDrift + slope * (truth - meanLevel), driftSd));
  }
}
