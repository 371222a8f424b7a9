package org.wearbench.core;

/**
 * Something that the user can mend, or an answer that does not exist. It fails one element and is
 * shown without a stack trace, so its text says what is wrong and how to mend it. The engine adds
 * the element's name.
 *
 * @since 1.0
 */
public final class Problem extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private final String field;

  /** A problem with the element as a whole. */
  public Problem(String message) {
    this("", message);
  }

  /**
   * A problem with an attribute or parameter, such as {@code threshold} or {@code shocks.level}.
   */
  public Problem(String field, String message) {
    super(message);
    this.field = field;
  }

  /** The attribute or parameter at fault, or the empty text. */
  public String field() {
    return field;
  }

  /** What is wrong and how to mend it. */
  public String text() {
    return String.valueOf(getMessage());
  }

  /** The same problem, seen from the element that holds the slot in which it arose. */
  public Problem within(String slot) {
    return new Problem(
        slot + "." + (field.isEmpty() ? "kind" : field), "In <" + slot + ">: " + text());
  }
}
