package org.wearbench.engine.review;

/**
 * An item that is not as it was saved.
 *
 * @param id the element whose result holds it, or the empty text for the study
 */
public record Discrepancy(String id, Agreement agreement, String text) {
  /** One line: "wear: differs. The value shape: saved 2, computed 3." */
  public String line() {
    return (id.isEmpty() ? "" : id + ": ") + agreement.words() + ". " + text;
  }
}
