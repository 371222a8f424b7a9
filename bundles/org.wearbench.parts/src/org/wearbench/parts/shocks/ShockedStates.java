package org.wearbench.parts.shocks;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.core.subject.MultiState;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.numerics.RateMatrix;

/**
 * The states of a part that meets shocks. A shock takes it from any working state to its failed
 * one, from which it is repaired as after any other failure.
 */
final class ShockedStates {
  private ShockedStates() {}

  /**
   * The chain with shocks; empty where the part's life law already tells all that its states do.
   *
   * @throws Problem if no Markov chain describes the part with these shocks
   */
  static Optional<MultiState> of(MultiState states, ShockRates shocks) {
    double[] scores = states.scores();
    if (!states.recovers() && Arrays.stream(scores).allMatch(score -> score == 0 || score == 1)) {
      return Optional.empty();
    }
    objection(states, shocks)
        .ifPresent(
            text -> {
              throw new Problem(text);
            });
    RateMatrix rates = states.rates().orElseThrow();
    int[] down = down(states);
    int failed = down.length == 1 ? down[0] : scores.length;
    double[] all = Arrays.copyOf(scores, Math.max(scores.length, failed + 1));
    all[failed] = Math.max(1, Arrays.stream(scores).max().orElseThrow());
    double[][] rows = new double[all.length][all.length];
    for (int state = 0; state < scores.length; state++) {
      double[] row = rows[state];
      rates.exits(state, (to, rate) -> row[to] += rate);
      row[failed] += scores[state] < 1 ? shocks.low() : 0;
    }
    return Optional.of(MultiState.of(RateMatrix.of(rows), all));
  }

  /** Why no Markov chain describes the part with these shocks, if none does. */
  static Optional<String> objection(MultiState states, ShockRates shocks) {
    if (shocks.lowSlope() != 0) {
      return Optional.of(
          "Shocks that grow with age cannot be combined with a part's repairs or scores. Set lowSlope to 0, or remove the shocks.");
    }
    if (states.rates().isEmpty() || states.recovers() && down(states).length != 1) {
      return Optional.of(
          "Shocks can be combined with a part's repairs or scores only if its stays are exponential and one state is the failed one. Remove the shocks, and add their intensity to the rates of a markov process.");
    }
    return Optional.empty();
  }

  private static int[] down(MultiState states) {
    return IntStream.range(0, states.scores().length)
        .filter(state -> states.scores()[state] >= 1)
        .toArray();
  }
}
