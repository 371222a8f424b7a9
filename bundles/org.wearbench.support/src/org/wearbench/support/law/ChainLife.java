package org.wearbench.support.law;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wearbench.core.Run;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.numerics.RateMatrix;

/**
 * The time until a Markov chain that starts in state 0 first enters a failed state: a phase-type
 * law (Neuts 1981).
 */
public interface ChainLife extends LifeLaw {
  /** The most states for which {@link #of} always has an answer. */
  int ALWAYS_SOLVED = 250;

  /** The standard deviation of the life. */
  double deviation();

  /**
   * The law, unless the chain is both large and too slow to settle.
   *
   * @param work the most transitions to follow before giving up on a large chain
   */
  static Optional<ChainLife> of(RateMatrix rates, IntPredicate failed, double work, Run run) {
    RateMatrix stopped = rates.stoppedAt(failed);
    int[] failures = IntStream.range(0, rates.size()).filter(failed).toArray();
    boolean small = rates.size() <= ALWAYS_SOLVED;
    // A small chain is followed only as long as that is cheaper than squaring it.
    double steps =
        (small ? 50 * Math.pow(rates.size(), 3) + 1e5 : work)
            / (stopped.transitions() + 3.0 * rates.size());
    return UniformisedLife.of(stopped, failures, steps, run)
        .or(() -> small ? Optional.of(new StiffChainLife(stopped, failed)) : Optional.empty());
  }
}
