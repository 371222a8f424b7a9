package org.wearbench.model;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** Studies for the tests of the model alone. */
public final class StudyTexts {
  private StudyTexts() {}

  /** The text of a study with these elements, as a save writes it if they are indented. */
  public static String document(String elements) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + "<wb:Study xmlns:wb=\"urn:wearbench:study:1\">\n"
        + elements.indent(2)
        + "</wb:Study>\n";
  }

  /** A study with these elements. */
  public static StudyResource resource(String elements) {
    try {
      return StudyResource.parse(document(elements), Path.of("test.study"));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
