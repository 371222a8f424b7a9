package org.wearbench.data.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.wearbench.core.Run;
import org.wearbench.data.DataLimits;
import org.wearbench.data.cells.Cells;
import org.wearbench.data.cells.Row;

/** Cells that are merged over several rows. The file holds their value only in the first. */
final class MergedCells {
  private static final Pattern RANGE =
      Pattern.compile("mergeCell\\s+ref=[\"']([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})[\"']");
  private static final int OVERLAP = 100;

  private record Range(int column, int last) {}

  private record Held(int last, String value) {}

  private final Map<Integer, Set<Range>> byFirstLine = new HashMap<>();
  private final Map<Integer, Held> byColumn = new HashMap<>();
  private int firstNumberLine;

  /**
   * They are listed after the rows, and a search of the bytes is far quicker than parsing those
   * twice.
   */
  void find(InputStream sheet, Run run) throws IOException {
    String text = "";
    for (byte[] bytes = sheet.readNBytes(1 << 16);
        bytes.length > 0 && byFirstLine.size() < DataLimits.NAMES;
        bytes = sheet.readNBytes(1 << 16)) {
      run.checkCancelled();
      text =
          text.substring(Math.max(0, text.length() - OVERLAP))
              + new String(bytes, StandardCharsets.ISO_8859_1);
      if (text.contains("mergeCell")) {
        RANGE
            .matcher(text)
            .results()
            .filter(range -> !range.group(2).equals(range.group(3)))
            .forEach(
                range ->
                    byFirstLine
                        .computeIfAbsent(Integer.valueOf(range.group(2)), line -> new HashSet<>())
                        .add(
                            new Range(
                                SheetCells.column(range.group(1)),
                                Integer.parseInt(range.group(3)))));
      }
    }
  }

  /**
   * Gives a row of data the values of the merged cells that cover it. Call it for each row in turn.
   */
  Row fill(Row row) {
    byColumn.values().removeIf(held -> held.last() < row.line());
    Row filled = row;
    if (!byColumn.isEmpty() && row.hasDatum()) {
      String[] cells =
          new String[Math.max(row.cells().length, Collections.max(byColumn.keySet()) + 1)];
      Arrays.setAll(
          cells, column -> byColumn.getOrDefault(column, new Held(0, row.cell(column))).value());
      if (firstNumberLine == 0
          && byColumn.values().stream().anyMatch(held -> Cells.isDatum(held.value()))) {
        firstNumberLine = row.line();
      }
      filled = new Row(row.line(), cells);
    }
    byFirstLine
        .getOrDefault(row.line(), Set.of())
        .forEach(
            range ->
                byColumn.put(range.column(), new Held(range.last(), row.cell(range.column()))));
    return filled;
  }

  /** A number may be a total for its rows, which a name or a status cannot be. */
  Optional<String> warning() {
    return firstNumberLine == 0
        ? Optional.empty()
        : Optional.of(
            "A number is merged over several rows, first into line "
                + firstNumberLine
                + ". Each of those rows was given that number; if it is their total, unmerge it.");
  }
}
