package org.wearbench.data.layouts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.wearbench.core.data.Interpretation;
import org.wearbench.data.sheet.Sheet;

/** The signs for and against one way to read a table, in the points of {@link Interpretation}. */
public final class Evidence {
  private record Sign(double points, String reason) {}

  private final Sheet original;
  private final List<Sign> signs = new ArrayList<>();

  Evidence(Sheet original) {
    this.original = original;
  }

  /** The table as it stands in the file, before any layout has rearranged it. */
  public Sheet original() {
    return original;
  }

  /** Counts a sign in favour, if it is there. The reason is a clause for the user. */
  public Evidence plus(boolean present, double points, String reason) {
    if (present) {
      signs.add(new Sign(points, reason));
    }
    return this;
  }

  /** Counts a sign against, if it is there. */
  public Evidence minus(boolean present, double points) {
    return plus(present, -points, "");
  }

  double weight() {
    return signs.stream().mapToDouble(Sign::points).sum();
  }

  List<String> reasons() {
    return signs.stream()
        .filter(sign -> sign.points() > 0 && !sign.reason().isEmpty())
        .sorted(Comparator.comparingDouble(sign -> -sign.points()))
        .map(Sign::reason)
        .limit(3)
        .toList();
  }
}
