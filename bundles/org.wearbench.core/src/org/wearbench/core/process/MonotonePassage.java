package org.wearbench.core.process;

import java.util.OptionalDouble;
import org.wearbench.core.law.Law;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.Approximation;

/** A path that never falls has not reached the threshold exactly when it is still below it. */
record MonotonePassage(MonotoneDegradation process, double age, double level, double threshold)
    implements LifeLaw {
  /** The relative step of differences, near the fifth root of the rounding unit. */
  private static final double STEP = 1e-4;

  @Override
  public double reliability(double time) {
    return age + time <= age ? 1 : at(time).below(threshold);
  }

  @Override
  public double failure(double time) {
    return age + time <= age ? 0 : at(time).above(threshold);
  }

  @Override
  public double logReliability(double time) {
    return age + time <= age ? 0 : at(time).logBelow(threshold);
  }

  /** From the logarithm of the reliability, which holds where the reliability itself underflows. */
  @Override
  public double hazard(double time) {
    if (reliability(time) > 0.5) {
      return LifeLaw.super.hazard(time);
    }
    double step = STEP * time;
    double near = logReliability(time - step) - logReliability(time + step);
    double far = logReliability(time - 2 * step) - logReliability(time + 2 * step);
    return Double.isFinite(far)
        ? Math.max(0, (8 * near - far) / (12 * step))
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public double timeScale() {
    return process.timeScale(age, level, threshold);
  }

  @Override
  public Approximation mean() {
    OptionalDouble known = process.meanPassage(age, level, threshold);
    return known.isPresent() ? Approximation.exact(known.getAsDouble()) : LifeLaw.super.mean();
  }

  private Law at(double time) {
    return process.transition(age, level, age + time);
  }
}
