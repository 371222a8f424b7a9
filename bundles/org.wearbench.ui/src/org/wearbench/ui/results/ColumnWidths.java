package org.wearbench.ui.results;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Shares a width among the columns of a table. Headings are wrapped first, and then long entries.
 */
final class ColumnWidths {
  /**
   * What a column asks for.
   *
   * @param least with its heading and its entries wrapped
   * @param entries with its entries whole, and its heading in two lines
   * @param whole with nothing wrapped
   */
  record WidthRange(int least, int entries, int whole) {}

  private ColumnWidths() {}

  /** The widths, whose sum exceeds the room only if the least ones do. */
  static int[] share(List<WidthRange> needs, int room) {
    int[] widths = needs.stream().mapToInt(WidthRange::least).toArray();
    if (Arrays.stream(widths).sum() > room) {
      // It will be scrolled anyway, so there is no gain in many short lines.
      return needs.stream().mapToInt(need -> Math.min(need.entries(), 2 * need.least())).toArray();
    }
    grow(widths, needs.stream().mapToInt(WidthRange::entries).toArray(), room);
    grow(widths, needs.stream().mapToInt(WidthRange::whole).toArray(), room);
    return widths;
  }

  /** Modest wishes are met in full, and the others share what is left. */
  private static void grow(int[] widths, int[] wishes, int room) {
    int spare = Math.max(0, room - Arrays.stream(widths).sum());
    List<Integer> order =
        IntStream.range(0, widths.length)
            .boxed()
            .sorted(Comparator.comparingInt(i -> wishes[i] - widths[i]))
            .toList();
    int waiting = order.size();
    for (int column : order) {
      int more = Math.min(Math.max(0, wishes[column] - widths[column]), spare / waiting--);
      widths[column] += more;
      spare -= more;
    }
  }
}
