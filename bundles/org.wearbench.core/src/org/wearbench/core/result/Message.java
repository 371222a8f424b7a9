package org.wearbench.core.result;

import java.util.Locale;
import org.wearbench.core.Problem;

/**
 * A sentence about a result.
 *
 * @param field the attribute or parameter that it concerns, or the empty text
 * @since 1.0
 */
public record Message(Severity severity, String text, String field) {
  /** How much a message matters. */
  public enum Severity {
    /** How the result was reached. */
    INFO,
    /** A conclusion, which also goes into the study's recommendation. */
    FINDING,
    /** A reason to doubt the result. */
    WARNING,
    /** Why there is no result. */
    ERROR;

    /** The name in files and messages. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** How the result was reached. */
  public static Message info(String text) {
    return new Message(Severity.INFO, text, "");
  }

  /** A reason to doubt the result. */
  public static Message warning(String text) {
    return new Message(Severity.WARNING, text, "");
  }

  /** Why there is no result. */
  public static Message of(Problem problem) {
    return new Message(Severity.ERROR, problem.text(), problem.field());
  }
}
