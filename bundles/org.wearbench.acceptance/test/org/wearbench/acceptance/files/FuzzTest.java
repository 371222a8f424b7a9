package org.wearbench.acceptance.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.wearbench.core.Monitor;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.data.DataSource;
import org.wearbench.core.data.DatasetKind;
import org.wearbench.core.data.Rows;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.compare.StudyChanges;
import org.wearbench.engine.review.Verification;
import org.wearbench.engine.saved.SavedResults;
import org.wearbench.model.DocumentException;
import org.wearbench.model.StudyResource;
import org.wearbench.report.TextReport;
import org.wearbench.support.study.StudyResult;
import org.wearbench.testsupport.Studies;
import org.wearbench.testsupport.Workbooks;

/** Damaged files are read or refused in words. No reader throws anything else, or hangs. */
@Timeout(value = 20, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
  private static final int CASES = Integer.getInteger("wearbench.cases", 300);
  private static final List<String> TABLES =
      List.of(
          "unit,time,value,Temp (°C)\n"
              + "A,0,0,80\n"
              + "A,10,0.5,80\n"
              + "A,20,1.25,80\n"
              + "B,0,0,90\n"
              + "B,10,0.75,90\n",
          "Essai\nt;U1;U2\n;mm;mm\n250;0,47;0,71\n500;0,93;1,22\n1.000;2,11;1,9\n",
          "0 250 500\n0 0.47 0.93\n0 0.71 1.22\n0 0.3 0.8\n",
          "Unit\t2024-01-01\t2024-02-01\t2024-03-15\nA\t0\t1\t2\nB\t0\t2\t3\n",
          "Date,Time,Wear\n13/01/2024,06:00,1\n01/02/2024,18:30,2\n",
          "Time A,Wear A,Time B,Wear B\n0,0,0,0\n10,0.5,12,0.6\n",
          "Hours,Status,Count,Entry,Mode\n"
              + "50,Censored,288,0,\n"
              + "230,Failed,1,5,seal\n"
              + "\"1,250\",F,2,0,bolt\n",
          "From,To,Count\n2,20,3\n,5,1\n20,Inf,4\n",
          "Hours,Failures,Suspensions\n12,1,0\n19,2,1\n",
          "Asset,Installed,Failed,Year\n"
              + "P1,2024-01-01,3 Feb 2024,1990\n"
              + "P2,2024-01-02,Mar 2024,2001\n",
          "unit,time,event\n1,5,failure\n1,8,preventive\n1,9,end\n2,4,end\n",
          "12\n19,5\n50+\n");

  @TempDir Path folder;

  private final Catalogue catalogue = Catalogues.installed();
  private final Run run = new Run(1, 1, catalogue, Monitor.SILENT);
  private final Map<String, String> crashes = new TreeMap<>();
  private int read;

  @Test
  void text() throws IOException {
    Random random = new Random(1);
    for (int i = 0; i < CASES; i++) {
      String text = Mutations.of(TABLES.get(i % TABLES.size()), random);
      readAsEveryKind(
          text.getBytes(i % 7 == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8), text);
    }
    assertNoCrash();
  }

  @Test
  void workbooks() throws IOException {
    Random random = new Random(2);
    for (int i = 0; i < CASES / 6; i++) {
      Map<String, String> parts =
          Workbooks.parts(
              false,
              "Notes",
              "By|@44000",
              "Rig",
              "Unit|Date|Wear\nA|@44000|%0.1\nA|@44001.5|=1.234\nA|@44003|!#N/A");
      String part =
          List.copyOf(parts.keySet()).get(random.nextBoolean() ? 1 : random.nextInt(parts.size()));
      parts.put(part, Mutations.of(parts.get(part), random));
      byte[] bytes = Workbooks.zip(parts);
      if (i % 3 == 0) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      readAsEveryKind(bytes, parts.get(part));
    }
    assertNoCrash();
  }

  @Test
  void studies() throws IOException {
    StudyResource document =
        StudyResource.parse(Studies.document(SavedResultsTest.ELEMENTS), folder.resolve("a.study"));
    Files.writeString(folder.resolve("lives.csv"), SavedResultsTest.LIVES);
    Engine engine = new Engine(catalogue);
    StudyResult fresh =
        engine.run(StudySpec.of(document), List.of("lives", "site"), 1, Monitor.SILENT);
    String typed = document.text();
    SavedResults.store(document, StudySpec.of(document), fresh);
    StudySpec sound = StudySpec.of(StudyResource.parse(document.text(), document.file()));
    Random random = new Random(3);
    for (int i = 0; i < 2 * CASES; i++) {
      String text = Mutations.of(i % 4 == 0 ? typed : document.text(), random);
      survive(
          text,
          () -> {
            StudyResource damaged = StudyResource.parse(text, document.file());
            assertEquals(
                damaged.text(), StudyResource.parse(damaged.text(), document.file()).text());
            StudySpec study = StudySpec.of(damaged);
            TextReport.of(SavedResults.of(study).marked());
            StudyChanges.between(sound, study, catalogue, Monitor.SILENT);
            // Damaged elements could ask for any amount of work.
            if (study.elements().equals(sound.elements())) {
              Verification.of(study, engine, 1, Monitor.SILENT);
            }
            engine
                .check(study, Monitor.SILENT)
                .elements()
                .forEach(
                    element ->
                        assertFalse(
                            element.result().messages().toString().contains("broke down"),
                            element::toString));
          });
    }
    assertNoCrash();
  }

  private void readAsEveryKind(byte[] bytes, String shown) throws IOException {
    DataSource source =
        new DataSource(
            Optional.of(Files.write(folder.resolve("data"), bytes)), "", Values.NONE, List.of());
    for (Installed<DatasetKind> kind : catalogue.all(ExtensionPoint.DATASETS)) {
      survive(
          shown,
          () -> {
            kind.kind().glance(source, run);
            Rows rows =
                kind.kind().read(source, run, new ResultBuilder(new Units("h", "", ""))).asRows();
            IntStream.range(0, Math.min(20, rows.size())).forEach(row -> rows.cell(row, 0));
            kind.kind().embed(source, run);
          });
    }
  }

  private void survive(String input, Executable work) {
    try {
      work.execute();
      read++;
    } catch (Problem | DocumentException refusal) {
      assertFalse(refusal.getMessage().isBlank());
    } catch (Throwable crash) {
      crashes.putIfAbsent(
          Stream.of(crash.getStackTrace())
              .filter(frame -> frame.getClassName().startsWith("org.wearbench"))
              .limit(2)
              .toList()
              .toString(),
          crash + " on " + input);
    }
  }

  private void assertNoCrash() {
    assertEquals(
        "", crashes.entrySet().stream().map(String::valueOf).collect(Collectors.joining("\n")));
    assertTrue(read > CASES / 50, "the damage is too heavy to reach the readers");
  }
}
