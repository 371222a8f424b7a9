package org.wearbench.engine.saved;

/** Whether a saved result is current, as far as can be told without computing it again. */
public enum Standing {
  /** It was computed from what the study now holds. */
  CURRENT("This saved result was computed from the study and its data as they are now."),
  /** The study is unchanged, but a data file is not there to be compared. */
  UNCHECKED("This saved result matches the study, but its data file is not here to be compared."),
  /** The study or its data have changed. */
  STALE(
      "This saved result is out of date: the study or its data have changed since. Run the study again."),
  /** It is not as it was saved. */
  EDITED(
      "This saved result has been edited since it was saved. Verify the study, or run it again.");
  private final String sentence;

  Standing(String sentence) {
    this.sentence = sentence;
  }

  /** What to tell the user. */
  public String sentence() {
    return sentence;
  }

  /** Whether nothing speaks against the result. */
  public boolean holds() {
    return this == CURRENT || this == UNCHECKED;
  }
}
