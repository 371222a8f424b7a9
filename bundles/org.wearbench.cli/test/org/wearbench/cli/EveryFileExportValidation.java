package org.wearbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wearbench.core.Monitor;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.export.ReviewCopy;
import org.wearbench.model.DocumentException;
import org.wearbench.model.StudyResource;
import org.wearbench.testsupport.Studies;

/** Every data file that can be read, as any kind, is exported as the same data. */
class EveryFileExportValidation {
  private static final Pattern TABLE = Pattern.compile(".*\\.(csv|tsv|txt|dat|xlsx)");

  @TempDir Path folder;

  @Test
  void everyFileReadsTheSameOnceEmbedded() throws IOException {
    List<Path> roots =
        Stream.of(
                Studies.ROOT.resolve("examples").toString(),
                Studies.ROOT.resolve("bundles/org.wearbench.acceptance/cases").toString(),
                System.getProperty("wearbench.data", ""))
            .filter(root -> !root.isBlank())
            .map(Path::of)
            .filter(Files::isDirectory)
            .toList();
    List<String> faults = new ArrayList<>();
    int exported = 0;
    for (Path root : roots) {
      try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
        for (Path file :
            files.filter(each -> TABLE.matcher(each.toString()).matches()).sorted().toList()) {
          for (String kind : List.of("degradation", "lifetimes", "events", "table")) {
            exported += export(file, kind, faults) ? 1 : 0;
          }
        }
      }
    }
    System.out.println(exported + " readings were exported.");
    assertEquals(List.of(), faults);
    assertTrue(exported > 20);
  }

  private boolean export(Path file, String kind, List<String> faults) throws IOException {
    StudyResource study =
        StudyResource.parse(
            Studies.document(
                "<dataset id='d' kind='"
                    + kind
                    + "' source=\""
                    + file.toAbsolutePath().toString().replace("&", "&amp;")
                    + "\"/>"),
            folder.resolve("a.study"));
    StudyView original =
        new Engine(Catalogues.installed()).view(StudySpec.of(study), Monitor.SILENT);
    if (original.result("d").failed()) {
      return false;
    }
    try {
      ReviewCopy copy =
          ReviewCopy.of(
              study, folder.resolve("b.study"), Catalogues.installed(), 1, Monitor.SILENT);
      assertEquals(
          original.result("d").values(),
          copy.result().element("d").orElseThrow().result().values(),
          file::toString);
    } catch (DocumentException refused) {
      faults.add(file + " as " + kind + ": " + refused.getMessage());
    }
    return true;
  }
}
