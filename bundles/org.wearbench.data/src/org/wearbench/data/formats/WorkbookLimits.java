package org.wearbench.data.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.data.DataLimits;

/** Refuses an archive that is no workbook, or would unpack to too much, before a parser sees it. */
final class WorkbookLimits {
  private static final int MOST_PARTS = 10_000;

  private WorkbookLimits() {}

  static void check(Path file, Run run) throws IOException {
    try (ZipFile archive = new ZipFile(file.toFile())) {
      if (archive.size() > MOST_PARTS) {
        throw DataLimits.exceeded(
            "The workbook has more than", MOST_PARTS, "parts", "Save the sheet alone, or as CSV.");
      }
      List<? extends ZipEntry> parts = archive.stream().toList();
      if (parts.stream().noneMatch(part -> part.getName().matches(".*workbook\\d*\\.xml"))) {
        throw new Problem(
            "source",
            "The file is an archive, or a workbook in another format than .xlsx. Unpack it, or save it as .xlsx or CSV.");
      }
      long total = 0;
      for (ZipEntry part : parts) {
        total += Math.min(Math.max(0, part.getSize()), DataLimits.UNPACKED_BYTES + 1);
        if (total > DataLimits.UNPACKED_BYTES) {
          throw DataLimits.exceeded(
              "The workbook unpacks to more than",
              DataLimits.UNPACKED_BYTES / 1_000_000,
              "MB",
              "Save the sheet as CSV.");
        }
        if (part.getName().matches("(?i).*(sharedStrings|styles|workbook|content_types).*")) {
          requireSmall(part);
        }
      }
      for (ZipEntry part : parts) {
        requireHonestSize(archive, part, run);
      }
    }
  }

  /** The sizes are only what the archive claims. */
  private static void requireHonestSize(ZipFile archive, ZipEntry part, Run run)
      throws IOException {
    byte[] buffer = new byte[1 << 16];
    try (InputStream input = archive.getInputStream(part)) {
      long size = 0;
      for (int count = input.read(buffer); count >= 0; count = input.read(buffer)) {
        run.checkCancelled();
        size += count;
        if (size > part.getSize()) {
          throw new IOException("a part unpacks to more than it declares");
        }
      }
    }
  }

  /** Refuses a part that is too large to be held in memory. */
  static void requireSmall(ZipEntry part) {
    if (part.getSize() > DataLimits.HELD_BYTES) {
      throw DataLimits.exceeded(
          "The texts or styles of the workbook unpack to more than",
          DataLimits.HELD_BYTES / 1_000_000,
          "MB",
          "Save the sheet as CSV.");
    }
  }
}
