package org.wearbench.engine;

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

  /** Finds what problems it can without long work. */
  default void check(ElementContext context) {
    context.build();
  }
}
