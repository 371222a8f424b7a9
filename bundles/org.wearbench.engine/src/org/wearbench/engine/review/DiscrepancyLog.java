package org.wearbench.engine.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects the discrepancies of one saved result. */
final class DiscrepancyLog {
  private final String id;
  private final String opening;
  private final boolean otherRelease;
  private final List<Discrepancy> found = new ArrayList<>();

  /**
   * An empty log.
   *
   * @param opening the start of each sentence
   * @param otherRelease whether other code saved the result. The same code with the same seed gives
   *     the same numbers, so it is allowed no error.
   */
  DiscrepancyLog(String id, String opening, boolean otherRelease) {
    this.id = id;
    this.opening = opening;
    this.otherRelease = otherRelease;
  }

  boolean otherRelease() {
    return otherRelease;
  }

  void add(Agreement agreement, String text) {
    if (agreement != Agreement.AGREES) {
      found.add(new Discrepancy(id, agreement, opening + text));
    }
  }

  void differs(String text) {
    add(Agreement.DIFFERS, text);
  }

  /** Notes a change that only another release can explain. */
  void changed(String text) {
    add(otherRelease ? Agreement.SUPERSEDED : Agreement.DIFFERS, text);
  }

  /** Notes an item that is not among those saved. What a new release adds is no difference. */
  void added(String item) {
    if (!otherRelease) {
      differs(item + " is computed now, but is not among the saved results.");
    }
  }

  List<Discrepancy> all() {
    return List.copyOf(found);
  }

  Agreement worst() {
    return found.stream()
        .map(Discrepancy::agreement)
        .max(Comparator.naturalOrder())
        .orElse(Agreement.AGREES);
  }
}
