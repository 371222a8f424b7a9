package org.wearbench.model;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.wearbench.model.study.Study;

/** The EMF resource of a study file: a {@link Study}, and any comments around it. */
public final class StudyResource extends ResourceImpl {
  private final Path file;

  /** An empty resource for a file. */
  public StudyResource(Path file) {
    super(URI.createFileURI(file.toAbsolutePath().toString()));
    this.file = file.toAbsolutePath();
  }

  /**
   * Reads a file.
   *
   * @throws DocumentException if it is missing or is not a study that this version reads
   */
  public static StudyResource open(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new DocumentException(0, "There is no such file. Check its name and folder.");
    }
    StudyResource resource = new StudyResource(file);
    try (InputStream input = Files.newInputStream(file)) {
      resource.load(input, null);
    }
    return resource;
  }

  /** Reads text as if it were the content of a file. */
  public static StudyResource parse(String text, Path file) throws IOException {
    StudyResource resource = new StudyResource(file);
    resource.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), null);
    return resource;
  }

  /** The file. Data sources are relative to its folder. */
  public Path file() {
    return file;
  }

  /** The study. */
  public Study study() {
    return getContents().stream()
        .filter(Study.class::isInstance)
        .map(Study.class::cast)
        .findAny()
        .orElseThrow();
  }

  /** The text that a save would write. */
  public String text() {
    return StudyWriter.write(getContents());
  }

  @Override
  @NonNullByDefault({})
  protected void doLoad(InputStream input, Map<?, ?> options) throws IOException {
    getContents().addAll(StudyReader.read(input));
  }

  @Override
  @NonNullByDefault({})
  protected void doSave(OutputStream output, Map<?, ?> options) throws IOException {
    output.write(text().getBytes(StandardCharsets.UTF_8));
  }
}
