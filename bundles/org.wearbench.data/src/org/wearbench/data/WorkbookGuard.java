package org.wearbench.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;

/** Refuses an archive that is no workbook, or would unpack to too much, before a parser sees it. */
final class WorkbookGuard {
  private static final int MOST_PARTS = 10_000;

  private WorkbookGuard() {}

  static void check(Path file, Run run) throws IOException {
    try (ZipFile archive = new ZipFile(file.toFile())) {
      if (archive.size() > MOST_PARTS) {
        throw Limits.exceeded(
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
        total += Math.min(Math.max(0, part.getSize()), Limits.UNPACKED_BYTES + 1);
        if (total > Limits.UNPACKED_BYTES) {
          throw Limits.exceeded(
              "The workbook unpacks to more than",
              Limits.UNPACKED_BYTES / 1_000_000,
              "MB",
              "Save the sheet as CSV.");
        }
        if (part.getSize() > Limits.HELD_BYTES
            && part.getName().matches("(?i).*(sharedStrings|styles|workbook|content_types).*")) {
          throw Limits.exceeded(
              "The texts or styles of the workbook unpack to more than",
              Limits.HELD_BYTES / 1_000_000,
              "MB",
              "Save the sheet as CSV.");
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
}
