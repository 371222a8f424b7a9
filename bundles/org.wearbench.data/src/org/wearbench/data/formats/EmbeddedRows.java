package org.wearbench.data.formats;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.data.DataLimits;
import org.wearbench.data.cells.Row;

/** Collects rows for a study to hold. */
public final class EmbeddedRows {
  /** It leaves room, within the limit of a study, for its results. */
  private static final int MOST_CHARACTERS = 40_000_000;

  private EmbeddedRows() {}

  public static void append(StringBuilder text, String line) {
    if (text.length() + line.length() > MOST_CHARACTERS) {
      throw DataLimits.exceeded(
          "As text they take more than",
          MOST_CHARACTERS / 1_000_000,
          "MB",
          "Save the results in the study, and send the data file beside it.");
    }
    text.append(line).append('\n');
  }

  /** Cells separated by tabs, in quotes where they could be taken for several. */
  public static String line(Row row) {
    return Stream.of(row.cells())
        .map(
            cell ->
                cell.chars().anyMatch(letter -> " ,;|#\"\t\n".indexOf(letter) >= 0)
                    ? '"' + cell.replace("\"", "\"\"") + '"'
                    : cell)
        .collect(Collectors.joining("\t"));
  }
}
