package org.wearbench.core;

import java.util.List;
import org.wearbench.core.analysis.ElementInfo;

/**
 * Hears the progress of a run and may cancel it. Called from any thread.
 *
 * @since 1.0
 */
public interface Monitor {
  /** Hears nothing and never cancels. */
  Monitor SILENT = new Monitor() {};

  /** Whether the user has asked to stop. */
  default boolean cancelled() {
    return false;
  }

  /**
   * A run begins, and has these elements to compute, in this order. Those that it remembers are not
   * among them.
   *
   * @since 1.1
   */
  default void planned(List<ElementInfo> elements) {}

  /**
   * Whether anyone will see the charts. If not, costly ones may be left out of the results.
   *
   * @since 1.1
   */
  default boolean showsCharts() {
    return true;
  }

  /** An element is about to be computed, after {@code done} of {@code total}. */
  default void starting(String id, int done, int total) {}

  /** The present element is at a stage, of which a share between 0 and 1 is done. */
  default void progress(String stage, double share) {}

  /**
   * A long search has a best plan so far, described in a line.
   *
   * @return whether the user has asked it to stop there, and to go on with that plan
   * @since 1.1
   */
  default boolean accepts(String bestSoFar) {
    return false;
  }
}
