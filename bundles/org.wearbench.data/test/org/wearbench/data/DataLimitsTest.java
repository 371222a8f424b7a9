package org.wearbench.data;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wearbench.core.data.DataSource;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.Workbooks;

/** Data past a limit are refused, with that limit. */
class DataLimitsTest {
  private static final String KIND = "degradation";

  @TempDir Path folder;

  @Test
  void aFileThatIsTooLargeIsNotRead() throws IOException {
    Path file = folder.resolve("large.csv");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(DataSource.MOST_BYTES + 1);
    }
    Studies.run("<dataset id='data' kind='table' source='%s'/>", file)
        .assertFails("data", "larger than the limit");
  }

  @Test
  void linesColumnsAndCounts() throws IOException {
    DatasetCheck.bytes(KIND, folder, "1".repeat(4_000_001).getBytes(StandardCharsets.UTF_8))
        .isRefused("Line 1", "limit");
    DatasetCheck.rows(KIND + " separator='comma'", "1,".repeat(100_001))
        .isRefused("limit", "columns");
    DatasetCheck.rows("events", "time,count\n1,40000000").isRefused("limit", "events");
  }

  @Test
  void aWorkbookIsJudgedByItsUnpackedSize() throws IOException {
    byte[] book = Workbooks.of(false, "S", "t|y\n0|0\n1|1");
    // The size of the first part stands 24 bytes into the central directory.
    int size = new String(book, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 24;
    ByteBuffer.wrap(book).order(ByteOrder.LITTLE_ENDIAN).putInt(size, 1_500_000_000);
    DatasetCheck.bytes(KIND, folder, book).isRefused("unpacks to more than the limit");
    ByteBuffer.wrap(book).order(ByteOrder.LITTLE_ENDIAN).putInt(size, 10);
    DatasetCheck.bytes(KIND, folder, book).isRefused("damaged");
  }

  @Test
  void aWorkbookResolvesNoEntity() throws IOException {
    Map<String, String> parts = Workbooks.parts(false, "S", "unit|t|y\nNAME|0|0");
    String doctype =
        "<!DOCTYPE sst [<!ENTITY e SYSTEM '"
            + Files.writeString(folder.resolve("other.txt"), "private").toUri()
            + "'>]>";
    parts.put(
        "xl/sharedStrings.xml", doctype + parts.get("xl/sharedStrings.xml").replace("NAME", "&e;"));
    DatasetCheck.bytes(KIND, folder, Workbooks.zip(parts)).isRefused("damaged");
  }
}
