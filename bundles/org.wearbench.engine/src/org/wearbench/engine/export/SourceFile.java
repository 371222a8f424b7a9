package org.wearbench.engine.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.wearbench.engine.StudySpec;

/**
 * A file that a study reads, and so would send to a reviewer.
 *
 * @param path with links followed
 * @param outside whether it lies outside the study's folder
 */
public record SourceFile(String element, Path path, boolean outside) {
  /** Those of a study that exist. */
  public static List<SourceFile> of(StudySpec study) {
    Path folder = real(study.file().toAbsolutePath().resolveSibling("."));
    return study.elements().stream()
        .flatMap(
            element ->
                element
                    .attribute("source")
                    .flatMap(study::locate)
                    .filter(Files::isRegularFile)
                    .map(SourceFile::real)
                    .map(path -> new SourceFile(element.id(), path, !path.startsWith(folder)))
                    .stream())
        .toList();
  }

  /** What to tell the user of one from outside. */
  public String warning() {
    return path
        + ", which \""
        + element
        + "\" reads, lies outside the study's folder. Check that the reviewer may see it.";
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException absent) {
      return path.toAbsolutePath().normalize();
    }
  }
}
