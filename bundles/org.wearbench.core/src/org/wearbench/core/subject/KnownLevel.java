package org.wearbench.core.subject;

import java.util.Optional;
import org.wearbench.core.data.Readings;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.RandomStream;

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

  @Override
  public boolean failed() {
    return subject.wear().isPresent() && remainingLife().reliability(0) == 0;
  }

  @Override
  public Optional<WearState> draw(RandomStream random) {
    return subject.wear().map(wear -> WearState.at(wear.given(history), age(), level(), random));
  }
}
