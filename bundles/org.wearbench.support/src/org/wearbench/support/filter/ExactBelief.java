package org.wearbench.support.filter;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Message;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.WearState;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.load.LoadedTrajectory;

/**
 * A belief that takes the level as exact.
 *
 * @param source gives the age, and draws of the state
 * @param loadKnown whether the draws are put under this state of the environment
 */
public record ExactBelief(
    Belief source,
    double level,
    int environment,
    boolean loadKnown,
    Supplier<LifeLaw> life,
    List<Message> remarks)
    implements Belief {
  @Override
  public double age() {
    return source.age();
  }

  @Override
  public LifeLaw remainingLife() {
    return life.get();
  }

  @Override
  public Optional<WearState> draw(RandomStream random) {
    return source
        .draw(random)
        .map(state -> loadKnown ? LoadedTrajectory.under(environment, state) : state);
  }
}
