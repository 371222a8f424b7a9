package org.wearbench.support.filter;

import java.util.Optional;
import org.wearbench.core.subject.RandomStrength;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Normal;

/**
 * What a filter conditions on: the wear, the sensor that reads it, and the survival of shocks and
 * of a random strength.
 */
record ObservationModel(
    Wear wear,
    SensorResponse gauge,
    Optional<ShockRates> shocks,
    Optional<RandomStrength> strength) {
  /**
   * A reading this unlikely under the prediction, about six standard deviations away, means that
   * the track is lost.
   */
  static final double LOST = 1e-9;

  /**
   * The likelihood of a real reading is followed this many standard deviations, to far below {@link
   * #LOST}.
   */
  static final double REACH = 10;

  /** The same, with the strength drawn for each trajectory instead of being averaged over. */
  ObservationModel withOwnStrengths() {
    return new ObservationModel(
        wear.withProcess(StrengthTrajectory.process(wear.process(), strength.orElseThrow()))
            .withThreshold(Double.POSITIVE_INFINITY),
        gauge,
        shocks,
        Optional.empty());
  }

  /** Whether a unit's survival tells more than that it has stayed below the threshold. */
  boolean survivalInforms() {
    return shocks.isPresent() || strength.isPresent();
  }

  /**
   * Weighs levels by their chance of surviving a move. Call it with the levels before the move, and
   * again with those after it. A strength that has borne one level bears a higher one with the
   * ratio of their chances; for a path that can fall, this takes its present level for its highest.
   */
  void survive(double[] levels, double[] weights, double from, double to, boolean moved) {
    escapeShocks(levels, weights, from, to);
    if (strength.isPresent()) {
      for (int i = 0; i < levels.length; i++) {
        if (weights[i] > 0) {
          double bears = strength.get().beyond(Math.min(levels[i], wear.threshold()));
          weights[i] *= moved ? bears : 1 / bears;
        }
      }
    }
  }

  /**
   * Multiplies weights by the root of the chance of no shock between two ages. Applied at both ends
   * of a move, this is the trapezoid rule.
   */
  private void escapeShocks(double[] levels, double[] weights, double from, double to) {
    if (shocks.isPresent()) {
      ShockRates rates = shocks.get();
      double middle = (from + to) / 2;
      double extra =
          (rates.high() - rates.low() + (rates.highSlope() - rates.lowSlope()) * middle)
              * (to - from)
              / 2;
      // Only the ratio matters, so the likelier side keeps its weight.
      double ratio = Math.exp(-Math.abs(extra));
      for (int i = 0; i < levels.length; i++) {
        if (levels[i] >= rates.level() == extra > 0) {
          weights[i] *= ratio;
        }
      }
    }
  }

  /**
   * Fills an array with equally likely levels of a working unit, not below a floor, as one signal
   * alone suggests them.
   */
  void levelsGiven(double signal, double floor, double[] levels) {
    double top = Math.nextDown(wear.threshold());
    double low = Normal.cdf((gauge.signal(floor) - signal) / gauge.noise());
    double high = Normal.cdf((gauge.signal(top) - signal) / gauge.noise());
    for (int i = 0; i < levels.length; i++) {
      double z = Normal.quantile(low + (high - low) * (i + 0.5) / levels.length);
      levels[i] =
          Math.max(
              floor,
              Math.min(top, gauge.level(Double.isFinite(z) ? signal + gauge.noise() * z : signal)));
    }
  }

  /** The level that is left by a repair. */
  double reduced(double level, double retained) {
    return wear.start() + retained * (level - wear.start());
  }
}
