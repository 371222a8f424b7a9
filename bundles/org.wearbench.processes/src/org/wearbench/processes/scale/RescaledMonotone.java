package org.wearbench.processes.scale;

import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.MonotoneDegradation;
import org.wearbench.numerics.RandomStream;

/** A process that never falls, on other scales. */
final class RescaledMonotone extends RescaledMarkov implements MonotoneDegradation {
  private final MonotoneDegradation monotone;

  RescaledMonotone(Degradation inner, MonotoneDegradation monotone, ModelScales scales) {
    super(inner, monotone, scales);
    this.monotone = monotone;
  }

  @Override
  public double timeScale(double age, double level, double threshold) {
    return passage(age, level, threshold).timeScale();
  }

  @Override
  public double crossingAge(
      double age,
      double level,
      double laterAge,
      double laterLevel,
      double threshold,
      RandomStream random) {
    return scales()
        .time()
        .inverse(
            monotone.crossingAge(
                time(age),
                level(level),
                time(laterAge),
                level(laterLevel),
                level(threshold),
                random));
  }
}
