package org.wearbench.data.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.data.DataSource;
import org.wearbench.data.DataLimits;
import org.wearbench.data.cells.Dates;
import org.wearbench.data.cells.Row;

/** The rows of a file, one after another. Every fault is thrown as a {@link Problem}. */
public interface RowSource extends AutoCloseable {
  /** Opens a file by what it holds, whatever its name. */
  static RowSource open(DataSource source, Run run) {
    return source
        .file()
        .filter(RowSource::isWorkbook)
        .map(file -> WorkbookRows.open(file, source.options(), run))
        .orElseGet(() -> new TextRows(source));
  }

  /** The first bytes of a file that is within the limit. */
  static byte[] head(Path file) {
    try {
      long size = Files.size(file);
      if (size > DataLimits.FILE_BYTES) {
        throw DataLimits.exceeded(
            "The file is larger than",
            DataLimits.FILE_BYTES / 1_000_000,
            "MB",
            "Split it, or thin its readings.");
      }
      // This also keeps the reader out of system files, which claim no size and may never end.
      if (size == 0) {
        throw new Problem("source", "The data file is empty. Export the data again.");
      }
      try (InputStream input = Files.newInputStream(file)) {
        return input.readNBytes(512);
      }
    } catch (IOException fault) {
      throw unreadable(fault);
    }
  }

  static Problem unreadable(IOException fault) {
    return new Problem(
        "source",
        "The data file cannot be read: "
            + (fault instanceof AccessDeniedException
                ? "you lack the permission"
                : fault.getMessage())
            + ". Check the file, or copy it beside the study.");
  }

  private static boolean isWorkbook(Path file) {
    String start = HexFormat.of().formatHex(head(file));
    if (start.startsWith("d0cf11e0")) {
      throw new Problem(
          "source",
          "The file is a workbook in the old .xls format, or has a password. Save it as .xlsx or CSV, without a password.");
    }
    return start.startsWith("504b0304");
  }

  /** The next row, or null at the end. */
  @Nullable
  Row next();

  /** The format, to follow "Read 12 rows of". */
  String format();

  /** Names a cell for a message; its column counts from 0. */
  String place(int line, int column);

  /** What stands between the cells. */
  default Separator separator() {
    return Separator.NONE;
  }

  /** The day that a spreadsheet's serial number 0 stands for. */
  default LocalDate serialZero() {
    return Dates.SERIAL_ZERO;
  }

  /** The names of a workbook's sheets. */
  default List<String> sheets() {
    return List.of();
  }

  /** Reasons to doubt the rows that were read so far. */
  List<String> warnings();

  /** The rows as text in which each keeps its line. */
  String remainingText();

  @Override
  void close();
}
