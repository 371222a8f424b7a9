package org.wearbench.systems.states;

import java.util.Optional;
import java.util.function.Supplier;
import org.wearbench.core.Run;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.process.Mounting;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.LifeSubject;
import org.wearbench.core.subject.MultiState;
import org.wearbench.numerics.RateMatrix;
import org.wearbench.support.law.ChainLife;
import org.wearbench.support.law.StateAvailability;

/** A component that moves between states. Its life is the time until it is first down. */
public final class MultiStateSubject extends LifeSubject {
  private final MultiState states;

  /** A component with these states and this life. */
  public MultiStateSubject(MultiState states, Supplier<LifeLaw> life, Mounting mounting) {
    super(life, withoutLevels(mounting));
    this.states = states;
  }

  /** The time until a small chain first has a score of 1 or more. */
  public static LifeLaw firstDown(RateMatrix rates, double[] scores, Run run) {
    return ChainLife.of(rates, state -> scores[state] >= 1, 0, run).orElseThrow();
  }

  @Override
  public <T> Optional<T> as(Class<T> capability) {
    return capability == MultiState.class
        ? Optional.of(capability.cast(states))
        : super.as(capability);
  }

  @Override
  public void describe(Run run, ResultBuilder result) {
    if (states.recovers()) {
      StateAvailability.describe(states, life(), result);
    }
  }
}
