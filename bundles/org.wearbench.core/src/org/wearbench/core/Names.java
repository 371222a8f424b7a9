package org.wearbench.core;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Helps with a name that was not recognised.
 *
 * @since 1.0
 */
public final class Names {
  private static final int MOST_LISTED = 12;

  private Names() {}

  /** A sentence that offers the nearest known name, or lists them when none is near. */
  public static String suggest(String typed, Collection<String> known) {
    if (known.isEmpty()) {
      return "There is none to choose from.";
    }
    List<String> nearest =
        known.stream()
            .sorted(Comparator.comparingInt(name -> distance(typed, name)))
            .limit(MOST_LISTED)
            .toList();
    String best = nearest.get(0);
    if (distance(typed, best) <= Math.max(2, best.length() / 3)) {
      return "Did you mean \"" + best + "\"?";
    }
    return "Use one of: "
        + String.join(", ", nearest)
        + (known.size() > MOST_LISTED ? " and others." : ".");
  }

  /** Levenshtein's distance, ignoring case. */
  private static int distance(String first, String second) {
    int[] row = IntStream.rangeClosed(0, second.length()).toArray();
    for (int i = 0; i < first.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < second.length(); j++) {
        int changed = diagonal + (first.regionMatches(true, i, second, j, 1) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(changed, Math.min(row[j], row[j + 1]) + 1);
      }
    }
    return row[second.length()];
  }
}
