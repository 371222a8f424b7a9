package org.wearbench.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.engine.Catalogues;
import org.wearbench.testsupport.Studies;

/**
 * Ten million rows load in the 512 MB heap of the tests. It prints the processor time that each
 * file takes, from a cold start.
 */
class LargeFilesValidation {
  private static final int READINGS = 100;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "degradation,1000000",
    "degradation,10000000",
    "lifetimes,1000000",
    "lifetimes,10000000",
    "events,10000000"
  })
  void rowsLoad(String kind, int rows) throws IOException {
    Path file = folder.resolve("rows.csv");
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(
          Map.of("degradation", "unit,time,value\n", "lifetimes", "time,event\n")
              .getOrDefault(kind, "unit,time,event\n"));
      for (int i = 0; i < rows; i++) {
        String fraction = "." + (1000 + random.nextInt(9000));
        out.write(
            switch (kind) {
              case "degradation" ->
                  i / READINGS + "," + i % READINGS + "," + i % READINGS + fraction + "\n";
              case "lifetimes" -> random.nextInt(5000) + fraction + "," + random.nextInt(2) + "\n";
              default -> i / READINGS + "," + i % READINGS + fraction + ",failure\n";
            });
      }
    }
    Catalogues.installed().all(ExtensionPoint.DATASETS);
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long start = threads.getCurrentThreadCpuTime();
    Studies run = Studies.run("<dataset id='data' kind='%s' source='%s'/>", kind, file);
    System.out.printf(
        Locale.ROOT,
        "%,d rows of %s: %.2f s%n",
        rows,
        kind,
        (threads.getCurrentThreadCpuTime() - start) / 1e9);
    assertEquals(rows, run.value("data", "rows"));
  }
}
