package org.wearbench.support.law;

import java.util.Optional;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.process.MonotoneDegradation;

/** A capability of a process in which each unit draws a speed of its own: a random effect. */
public interface VaryingSpeed {
  /** The process of a unit of middling speed. */
  MarkovDegradation typical();

  /**
   * The process of a unit whose own parameter is at a quantile of its law, which may count from the
   * fast or from the slow.
   */
  MarkovDegradation at(double probability);

  /**
   * The process with the speed integrated out. A unit's age and its rise since its start tell all
   * that its past can of its speed, so this is a Markov process that changes with age. Ask a
   * process that {@linkplain Degradation#startingAt knows its start}.
   */
  MarkovDegradation averaged();

  /**
   * The process whose paths between two known levels are those of this one. A unit's own speed has
   * no bearing on them.
   */
  static Optional<MarkovDegradation> bridge(Degradation process) {
    return process
        .as(MarkovDegradation.class)
        .or(() -> process.as(VaryingSpeed.class).map(VaryingSpeed::typical));
  }

  /** Whether the paths of a process never fall, whether or not its units differ. */
  static boolean onlyRises(Degradation process) {
    return bridge(process).flatMap(markov -> markov.as(MonotoneDegradation.class)).isPresent();
  }
}
