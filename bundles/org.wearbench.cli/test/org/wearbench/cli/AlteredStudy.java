package org.wearbench.cli;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.saved.ResultStamps;
import org.wearbench.engine.saved.SavedResults;
import org.wearbench.model.StudyResource;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Tag;

/** Edits the text of a study, and makes the checksums of its saved results good again. */
final class AlteredStudy {
  private AlteredStudy() {}

  /** Writes the altered study beside the other. The pattern must match. */
  static Path of(Path file, String pattern, String replacement) throws IOException {
    String text = Files.readString(file);
    String altered = text.replaceFirst("(?s)" + pattern, replacement);
    assertNotEquals(text, altered, pattern);
    StudyResource document = StudyResource.parse(altered, file.resolveSibling("altered.study"));
    ResultStamps stamps = SavedResults.of(StudySpec.of(document)).stamps();
    for (Tag results : Tags.children(document.study())) {
      for (Tag saved :
          Tags.name(results).equals(StudySpec.RESULTS) ? Tags.children(results) : List.<Tag>of()) {
        Tags.set(
            saved, "checksum", stamps.stamp(Spec.of(saved)).attribute("checksum").orElseThrow());
      }
    }
    document.overwrite();
    return document.file();
  }
}
