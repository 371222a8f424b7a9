package org.wearbench.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.wearbench.model.resource.StudyResourceFactory;
import org.wearbench.model.study.Node;
import org.wearbench.model.study.Study;
import org.wearbench.model.study.StudyElement;
import org.wearbench.model.study.Tag;

/** The EMF resource of a study file: a {@link Study}, and any comments around it. */
public final class StudyResource extends ResourceImpl {
  private static final String UNTITLED = "untitled.study";

  /** The digest of the file as it was last read or written; empty if it never was. */
  private volatile byte[] onDisk = {};

  private boolean windowsLines;

  /** An empty resource for a file. */
  public StudyResource(Path file) {
    this(URI.createFileURI(file.toAbsolutePath().toString()));
  }

  /** An empty resource for any address that EMF can read. */
  public StudyResource(URI uri) {
    super(uri);
  }

  /**
   * The file of the resource that holds a study. One that has no place on the disk counts as lying
   * in the working folder.
   */
  public static Path fileOf(Study study) {
    return study.eResource() instanceof StudyResource resource
        ? resource.file()
        : Path.of(UNTITLED).toAbsolutePath();
  }

  /**
   * Reads a file.
   *
   * @throws DocumentException if it is missing or is not a study that this version reads
   */
  public static StudyResource open(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new DocumentException(
          0,
          Files.exists(file)
              ? "This is not a regular file. Name a .study file."
              : "There is no such file. Check its name and folder.");
    }
    if (Files.size(file) > DocumentLimits.BYTES) {
      throw DocumentLimits.tooLong();
    }
    StudyResource resource = new StudyResource(file);
    try (InputStream input = Files.newInputStream(file)) {
      resource.load(input, null);
    } catch (AccessDeniedException denied) {
      throw new DocumentException(
          0, "You are not allowed to read this file. Check its permissions.");
    }
    return resource;
  }

  /** Reads text as if it were the content of a file. */
  public static StudyResource parse(String text, Path file) throws IOException {
    StudyResource resource = new StudyResource(file);
    resource.replaceText(text);
    return resource;
  }

  /** The text of a file that may not be a valid study, for the user to mend. */
  public static String textOf(Path file) throws IOException {
    return StudyText.decode(Files.readAllBytes(file));
  }

  /** The file. Data sources are relative to its folder. */
  public Path file() {
    URI local = CommonPlugin.resolve(address());
    if (local.isPlatformResource()) {
      local =
          Optional.ofNullable(EcorePlugin.resolvePlatformResourcePath(local.toPlatformString(true)))
              .orElse(local);
    }
    return Path.of(local.isFile() ? local.toFileString() : UNTITLED).toAbsolutePath();
  }

  private URI address() {
    // A file's URI needs no converter, whose classes would slow the start of the command line.
    return getURI().isFile() && getResourceSet() == null
        ? getURI()
        : getURIConverter().normalize(getURI());
  }

  /** At another address there is nothing yet that this resource has read. */
  @Override
  @NonNullByDefault({})
  public void setURI(URI uri) {
    if (!Objects.equals(uri, getURI())) {
      onDisk = new byte[0];
    }
    super.setURI(uri);
  }

  /** Follows the file to where it has been moved. */
  public void movedTo(Path target) {
    super.setURI(URI.createFileURI(target.toAbsolutePath().toString()));
  }

  @Override
  @NonNullByDefault({})
  protected EObject getEObjectByID(String id) {
    return getContents().isEmpty() ? null : study().getElement(id);
  }

  /** The study. */
  public Study study() {
    return StudyResourceFactory.study(this);
  }

  /** The text that a save would write, with plain line feeds. */
  public String text() {
    return StudyWriter.write(getContents());
  }

  /**
   * Puts what a text holds in the place of the content.
   *
   * @throws DocumentException if it is not a study; the content then stays as it was
   */
  public void replaceText(String text) throws IOException {
    List<Node> nodes = StudyReader.read(text);
    getContents().clear();
    getContents().addAll(nodes);
  }

  /** An unsaved copy for another file, whose elements still name the same files. */
  public StudyResource copyFor(Path target) {
    StudyResource copy = new StudyResource(target);
    copy.getContents().addAll(EcoreUtil.copyAll(getContents()));
    copy.windowsLines = windowsLines;
    Path file = file();
    if (!file.resolveSibling(".").normalize().equals(copy.file().resolveSibling(".").normalize())) {
      for (Tag tag : Tags.children(copy.study())) {
        String source = Tags.attributes(tag).getOrDefault("source", "").strip();
        if (tag instanceof StudyElement && !source.isEmpty()) {
          Tags.set(tag, "source", Sources.moved(source, file, copy.file()));
        }
      }
    }
    return copy;
  }

  /** Whether the file now differs from what was last read from it or written to it. */
  public boolean changedOnDisk() {
    try (InputStream input = Files.newInputStream(file())) {
      return !isAsLeft(input.readNBytes(DocumentLimits.BYTES + 1));
    } catch (IOException gone) {
      return onDisk.length > 0;
    }
  }

  /**
   * Saves atomically, following links and keeping permissions.
   *
   * @throws DocumentException if someone else has changed the file meanwhile, or it cannot be
   *     written; it is then untouched
   */
  public void save() throws IOException {
    byte[] bytes = bytes();
    AtomicFile.replaceIf(file(), this::isAsLeft, output -> output.write(bytes));
    saved(bytes);
  }

  /** Saves atomically, whatever the file now holds. */
  public void overwrite() throws IOException {
    byte[] bytes = bytes();
    AtomicFile.replace(file(), output -> output.write(bytes));
    saved(bytes);
  }

  /**
   * Saves as a new file.
   *
   * @throws DocumentException if one of that name exists
   */
  public void create() throws IOException {
    byte[] bytes = bytes();
    AtomicFile.create(file(), output -> output.write(bytes));
    saved(bytes);
  }

  /** EMF's own save would write a file in place, and empty it before a refusal. */
  @Override
  @NonNullByDefault({})
  public void save(Map<?, ?> options) throws IOException {
    if (!address().isFile()) {
      byte[] bytes = bytes();
      try (OutputStream output = getURIConverter().createOutputStream(getURI(), options)) {
        output.write(bytes);
      }
      saved(bytes);
    } else if (onDisk.length == 0) {
      overwrite();
    } else {
      save();
    }
  }

  @Override
  @NonNullByDefault({})
  protected void doLoad(InputStream input, Map<?, ?> options) throws IOException {
    byte[] bytes = input.readNBytes(DocumentLimits.BYTES + 1);
    if (bytes.length > DocumentLimits.BYTES) {
      throw DocumentLimits.tooLong();
    }
    String text = StudyText.decode(bytes);
    replaceText(text);
    int end = text.indexOf('\n');
    windowsLines = end > 0 && text.charAt(end - 1) == '\r';
    onDisk = digest(bytes);
  }

  @Override
  @NonNullByDefault({})
  protected void doSave(OutputStream output, Map<?, ?> options) throws IOException {
    output.write(bytes());
  }

  /**
   * What to write. It is read back first, so that a save never leaves a file that will not open.
   */
  private byte[] bytes() throws IOException {
    String text = text();
    byte[] bytes =
        (windowsLines ? text.replace("\n", "\r\n") : text).getBytes(StandardCharsets.UTF_8);
    if (bytes.length > DocumentLimits.BYTES) {
      throw DocumentLimits.tooLong();
    }
    StudyReader.read(text);
    return bytes;
  }

  private void saved(byte[] bytes) {
    onDisk = digest(bytes);
    setModified(false);
  }

  private boolean isAsLeft(byte[] bytes) {
    return Arrays.equals(onDisk, digest(bytes));
  }

  /**
   * A checksum and the length: enough to notice an edit, and quicker to start than a cryptographic
   * hash.
   */
  private static byte[] digest(byte[] bytes) {
    CRC32 first = new CRC32();
    first.update(bytes);
    CRC32C second = new CRC32C();
    second.update(bytes);
    return ByteBuffer.allocate(3 * Integer.BYTES)
        .putInt(bytes.length)
        .putInt((int) first.getValue())
        .putInt((int) second.getValue())
        .array();
  }
}
