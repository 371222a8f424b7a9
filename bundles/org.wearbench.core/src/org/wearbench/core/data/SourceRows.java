package org.wearbench.core.data;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The lines of a dataset as they stand in its file or in the study, cut into cells, whether or not
 * they make sense.
 *
 * @param headerLine the number of the line with the headers, or 0
 * @param separator what stands between the cells of a line's text
 * @param attributes those under which the texts, embedded, are cut the same way; an empty value
 *     removes one
 * @since 1.1
 */
public record SourceRows(
    List<Line> lines, int headerLine, String separator, Map<String, String> attributes) {
  /** A row with the number of the line on which it starts. */
  public record Line(int number, String text, List<String> cells) {
    /** A cell, which is empty past the end of the line. */
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  /** Copies the collections. */
  public SourceRows {
    lines = List.copyOf(lines);
    attributes = Collections.unmodifiableMap(new TreeMap<>(attributes));
  }
}
