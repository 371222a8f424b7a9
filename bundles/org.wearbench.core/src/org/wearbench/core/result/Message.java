package org.wearbench.core.result;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wearbench.core.Problem;

/**
 * A sentence about a result.
 *
 * @param field the attribute or parameter that it concerns, or the empty text
 * @param key what the message is about, which stays when its wording changes. By default it is made
 *     of the first words of the text, without figures and quoted names.
 * @since 1.0
 */
public record Message(Severity severity, String text, String field, String key) {
  private static final int WORDS_IN_A_KEY = 6;

  /** A quoted name, a figure, or a word, which alone is captured. */
  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[^\\s\\d]*+\\d\\S*|(\\p{L}+)");

  /** A message with the default key. */
  public Message(Severity severity, String text, String field) {
    this(
        severity,
        text,
        field,
        TOKEN
            .matcher(text)
            .results()
            .filter(token -> token.start(1) >= 0)
            .limit(WORDS_IN_A_KEY)
            .map(word -> word.group().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining("-")));
  }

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

  /**
   * A conclusion.
   *
   * @since 1.1
   */
  public static Message finding(String text) {
    return new Message(Severity.FINDING, text, "");
  }

  /**
   * With a key of its own: for a message that a program looks for, or one whose first words have
   * changed since a release.
   *
   * @since 1.1
   */
  public Message withKey(String name) {
    return new Message(severity, text, field, name);
  }

  /**
   * With another severity, and the same key.
   *
   * @since 1.1
   */
  public Message withSeverity(Severity other) {
    return new Message(other, text, field, key);
  }
}
