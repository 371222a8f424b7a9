package org.wearbench.application;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.wearbench.engine.StudySpec;
import org.wearbench.model.AtomicFile;
import org.wearbench.model.Attributes;
import org.wearbench.model.Sources;
import org.wearbench.model.StudyResource;
import org.wearbench.ui.files.StudyFiles;

/**
 * A study that comes with the product. It is opened as a copy, since the original may be read-only.
 */
public record ExampleStudy(Path file, String name, String note, List<String> sources) {
  private static final String PROJECT = "Examples";
  private static final String FIRST = "first-study.study";

  /**
   * The examples in the folder that the system property {@code wearbench.examples} names; the
   * simplest comes first.
   */
  public static List<ExampleStudy> all() throws IOException {
    Optional<Path> folder =
        Optional.ofNullable(System.getProperty("wearbench.examples"))
            .map(Path::of)
            .filter(Files::isDirectory);
    List<ExampleStudy> examples = new ArrayList<>();
    if (folder.isPresent()) {
      try (DirectoryStream<Path> files =
          Files.newDirectoryStream(folder.get(), "*." + StudyFiles.EXTENSION)) {
        for (Path file : files) {
          StudySpec study = StudySpec.of(StudyResource.open(file));
          examples.add(
              new ExampleStudy(
                  file,
                  study.name(),
                  study.root().attribute("note").orElse(""),
                  study.elements().stream()
                      .flatMap(element -> element.attribute(Attributes.SOURCE).stream())
                      .toList()));
        }
      }
    }
    examples.sort(
        Comparator.comparing((ExampleStudy example) -> !example.file.endsWith(FIRST))
            .thenComparing(ExampleStudy::name));
    return examples;
  }

  /** The user's copy, with its data. One that exists is left as the user has made it. */
  public Path copy() throws IOException, CoreException {
    Path folder = StudyFiles.home().resolve(PROJECT);
    StudyFiles.makeFolder(folder);
    Path study = folder.resolve(String.valueOf(file.getFileName()));
    copy(file, study);
    for (String source : sources) {
      Path data = Sources.resolve(source, study).normalize();
      if (data.startsWith(folder)) {
        copy(Sources.resolve(source, file), data);
      }
    }
    StudyFiles.refresh();
    return study;
  }

  /** A plain copy would keep the original's permissions. */
  private static void copy(Path from, Path to) throws IOException {
    if (!Files.exists(to)) {
      Files.createDirectories(to.getParent());
      AtomicFile.replace(to, output -> Files.copy(from, output));
    }
  }
}
