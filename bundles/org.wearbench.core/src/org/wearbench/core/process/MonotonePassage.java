package org.wearbench.core.process;

import org.wearbench.core.law.Law;
import org.wearbench.core.law.LifeLaw;

/** A path that never falls has not reached the threshold exactly when it is still below it. */
record MonotonePassage(MonotoneDegradation process, double age, double level, double threshold)
    implements LifeLaw {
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

  @Override
  public double timeScale() {
    return process.timeScale(age, level, threshold);
  }

  private Law at(double time) {
    return process.transition(age, level, age + time);
  }
}
