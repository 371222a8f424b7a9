package org.wearbench.core.policy;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Message;

/**
 * The best decision found, with what the search has to say about it.
 *
 * @param surface the costs that a search over two variables met on a grid
 * @since 1.0
 */
public record Optimum(Values decision, List<Message> messages, Optional<Surface> surface) {
  /** Rough cost rates: {@code costs[i][j]} is that of {@code first[i]} and {@code second[j]}. */
  public record Surface(double[] first, double[] second, double[][] costs) {}

  /** Copies the list. */
  public Optimum {
    messages = List.copyOf(messages);
  }

  /** An optimum without a surface. */
  public Optimum(Values decision, List<Message> messages) {
    this(decision, messages, Optional.empty());
  }
}
