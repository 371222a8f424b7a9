package org.wearbench.core.subject;

import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.wearbench.core.Lazy;
import org.wearbench.numerics.Occupancy;
import org.wearbench.numerics.RandomStream;
import org.wearbench.numerics.RateMatrix;

/**
 * A capability of a subject, or of its life law: it moves between states, each with a damage score,
 * and may be repaired while its system runs on. It is new in state 0, and down while its score is 1
 * or more. Thread-safe.
 *
 * @since 1.0
 */
public interface MultiState {
  /** The score of each state. Do not change the array. */
  double[] scores();

  /** The chance of each state at an age, which may be infinite. */
  double[] chances(double age);

  /** Whether its score can ever fall. */
  boolean recovers();

  /** Draws the length of a stay in a state; infinite if it is never left. */
  double stay(int state, RandomStream random);

  /** Draws the state that follows a finite stay. */
  int next(int state, RandomStream random);

  /** Its rates, if every stay is exponential. Systems of such parts are solved exactly. */
  default Optional<RateMatrix> rates() {
    return Optional.empty();
  }

  /** The chance, at an age, of a state whose score passes a test. */
  default double chance(double age, DoublePredicate test) {
    double[] chances = chances(age);
    return Math.min(
        1,
        IntStream.range(0, chances.length)
            .filter(state -> test.test(scores()[state]))
            .mapToDouble(state -> chances[state])
            .sum());
  }

  /** A small Markov chain with these scores. */
  static MultiState of(RateMatrix rates, double... scores) {
    return new MarkovStates(rates, scores.clone(), new Lazy<>(() -> new Occupancy(rates)));
  }
}
