package org.wearbench.plants.layout;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.wearbench.support.structure.Structure;

/**
 * The chance that a system is down, given only how many of its units are, where any of them are as
 * likely as any others: the cumulative form of its signature (Samaniego 1985).
 *
 * <p>The units are taken as down independently, with any one chance. The laws of their count then
 * combine by convolution, and that chance cancels.
 */
final class OutageByCount {
  /** The table goes up to this count, and is made for up to so many units. */
  private static final int MOST_DOWN = 64;

  private static final int MOST_UNITS = 5000;

  /** The mean count at the chance that is chosen, near which no term underflows. */
  private static final double MEAN_COUNT = 16;

  /** The joint chances of each count with a node being up, and with its being down. */
  private record Counts(double[] up, double[] down) {}

  private final PlantLayout layout;
  private final Counts unit;
  private final Map<Structure, Counts> known = new IdentityHashMap<>();

  private OutageByCount(PlantLayout layout) {
    this.layout = layout;
    double chance = Math.min(0.5, MEAN_COUNT / layout.units().size());
    unit = new Counts(new double[] {1 - chance, 0}, new double[] {0, chance});
  }

  /**
   * The chance for each count from 0; none unless every group only counts its members, and no unit
   * is shared.
   */
  static double[] of(PlantLayout layout) {
    int nodes = layout.units().size() + layout.groups().size();
    if (layout.groups().isEmpty()
        || layout.units().size() > MOST_UNITS
        || layout.fatalCounts().isEmpty()
        || layout.groups().stream().anyMatch(group -> group.structure().beta() > 0)) {
      return new double[0];
    }
    Counts whole = new OutageByCount(layout).counts(nodes - 1);
    return IntStream.range(0, whole.down.length)
        .mapToDouble(count -> whole.down[count] / (whole.down[count] + whole.up[count]))
        .toArray();
  }

  private Counts counts(int node) {
    if (node < layout.units().size()) {
      return unit;
    }
    PlantLayout.Group group = layout.groups().get(node - layout.units().size());
    Counts counts = known.get(group.structure());
    if (counts == null) {
      counts =
          joined(
              group,
              Math.min(
                  MOST_DOWN + 1, layout.fatalCounts().orElseThrow()[node - layout.units().size()]));
      known.put(group.structure(), counts);
    }
    return counts;
  }

  private Counts joined(PlantLayout.Group group, int fatal) {
    // By the members that are down so far; the last row is for enough of them.
    double[][] rows = new double[fatal + 1][MOST_DOWN + 1];
    rows[0][0] = 1;
    for (int member : group.members()) {
      Counts own = counts(member);
      double[][] next = new double[fatal + 1][MOST_DOWN + 1];
      for (int down = 0; down <= fatal; down++) {
        convolve(rows[down], own.up, next[down]);
        convolve(rows[down], own.down, next[Math.min(fatal, down + 1)]);
      }
      rows = next;
    }
    int length = Math.min(MOST_DOWN, group.endUnit() - group.firstUnit()) + 1;
    double[] up = new double[length];
    for (int down = 0; down < fatal; down++) {
      convolve(rows[down], new double[] {1}, up);
    }
    return new Counts(up, Arrays.copyOf(rows[fatal], length));
  }

  private static void convolve(double[] one, double[] other, double[] sum) {
    for (int i = 0; i < one.length; i++) {
      for (int j = 0; j < other.length && i + j < sum.length; j++) {
        sum[i + j] += one[i] * other[j];
      }
    }
  }
}
