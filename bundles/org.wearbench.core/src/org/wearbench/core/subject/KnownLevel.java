package org.wearbench.core.subject;

import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;

/** The belief that exact readings give. */
record KnownLevel(Subject subject, Readings history) implements Belief {
  @Override
  public double age() {
    return history.lastTime();
  }

  @Override
  public double level() {
    return history.lastLevel();
  }

  @Override
  public LifeLaw remainingLife() {
    return subject.remainingLife(history);
  }
}
