package org.wearbench.support.study;

import java.util.List;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;

/** How the check of a fit against its data is known among the results of a study. */
public final class DataCheck {
  /** The keys of its messages start so. A warning among them is a check that has failed. */
  public static final String KEY = "data-check";

  /** The name of its chart and of its table. */
  public static final String CHART = "dataCheck";

  /**
   * Opens a recommendation whose check has failed. The reason ends that sentence; the warnings
   * follow it, and then the plan.
   */
  public static final String CAUTION = "Do not act on this yet: ";

  private DataCheck() {}

  /** The messages of the check in a result. */
  public static List<Message> in(Result result) {
    return result.messages().stream().filter(message -> message.key().startsWith(KEY)).toList();
  }

  /** Those that say that it has failed. */
  public static List<Message> failures(Result result) {
    return in(result).stream()
        .filter(message -> message.severity() == Message.Severity.WARNING)
        .toList();
  }
}
