package org.wearbench.monitoring.filter;

import java.util.List;
import java.util.function.Supplier;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Message;
import org.wearbench.core.subject.Belief;

/** A belief that takes the level as exact. */
public record Knowledge(
    double age, double level, int environment, Supplier<LifeLaw> life, List<Message> remarks)
    implements Belief {
  @Override
  public LifeLaw remainingLife() {
    return life.get();
  }
}
