package org.wearbench.engine;

import java.util.List;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.ResultBuilder;

/** Builds the model and the result of the elements of one type, such as process or policy. */
public interface ElementHandler {
  /**
   * What an element hands on, and how to show it. Showing may be costly, so it waits until it is
   * asked for.
   */
  record Built(Object model, Description description) {}

  /** Fills a result. It may be called in a later run than the one that built the model. */
  @FunctionalInterface
  interface Description {
    /** Adds to the result. */
    void describe(ElementContext context, ResultBuilder result);
  }

  /** Builds the model, given that the element's inputs have been built. */
  Built build(ElementContext context);

  /** Finds what problems it can without long work. It throws an error, and returns warnings. */
  default List<Message> check(ElementContext context) {
    context.build();
    return List.of();
  }
}
