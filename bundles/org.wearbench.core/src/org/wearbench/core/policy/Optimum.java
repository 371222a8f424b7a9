package org.wearbench.core.policy;

import java.util.List;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Message;

/** The best decision found, with what the search has to say about it. */
public record Optimum(Values decision, List<Message> messages) {
  /** Copies the list. */
  public Optimum {
    messages = List.copyOf(messages);
  }
}
