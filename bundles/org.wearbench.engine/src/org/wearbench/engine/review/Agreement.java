package org.wearbench.engine.review;

/** How a saved item stands against a fresh computation, from the best case to the worst. */
public enum Agreement {
  /** It is the same, to one part in a million. */
  AGREES("agrees"),
  /** It has moved by no more than its numerical or simulation error. */
  WITHIN_ERROR("agrees within its error"),
  /** This release makes it in another way. It is not confirmed, and the fresh one replaces it. */
  SUPERSEDED("superseded"),
  /** It is wrong, altered or out of date. Only this fails a verification. */
  DIFFERS("differs");

  private final String words;

  Agreement(String words) {
    this.words = words;
  }

  /** Its name for the user. */
  public String words() {
    return words;
  }
}
