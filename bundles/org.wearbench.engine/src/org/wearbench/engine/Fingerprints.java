package org.wearbench.engine;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.wearbench.core.data.DataSource;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.work.BoundedCache;

/**
 * Digests of all that the elements of one version of a study depend on. Notes and comments do not
 * count.
 */
public final class Fingerprints {
  /** Stands, in a list of inputs, for every element but the analyses. */
  public static final String EVERYTHING = "*";

  private static final int BYTES = 12;

  /** A file of so many bytes is read again only when its size or its date has changed. */
  private static final long LARGE = 4_000_000;

  /** Some file systems keep dates only to this. */
  private static final Duration COARSEST_DATE = Duration.ofSeconds(2);

  private static final BoundedCache<FileVersion, String> OF_LARGE_FILES = new BoundedCache<>(16);

  private record FileVersion(Spec element, Path file, long size, Instant changed) {}

  private final StudySpec study;
  private final DependencyGraph graph;
  private final String seedAndUnits;
  private final Map<String, String> own = new HashMap<>();

  /** The fingerprints of a study, whose data files are read on first need. */
  public Fingerprints(StudySpec study) {
    this.study = study;
    graph = new DependencyGraph(study);
    seedAndUnits = study.seed() + " " + study.units();
  }

  /** Whether a result was computed from what the study now holds. */
  public boolean isCurrent(ElementResult result) {
    return graph.holds(result.id())
        && of(result.id(), result.inputs()).equals(result.fingerprint());
  }

  /** The fingerprint of an element that also read some others. */
  public synchronized String of(String id, List<String> inputs) {
    Set<String> sources = new TreeSet<>();
    for (String other : read(id, inputs)) {
      sources.add(other);
      sources.addAll(graph.upstream(other));
    }
    MessageDigest digest = newDigest();
    add(digest, seedAndUnits);
    sources.forEach(source -> add(digest, own.computeIfAbsent(source, this::digestOf)));
    return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
  }

  private List<String> read(String id, List<String> inputs) {
    Stream<String> everything =
        inputs.contains(EVERYTHING)
            ? graph.ids().stream()
                .filter(other -> !graph.spec(other).tag().equals(ElementTypes.ANALYSIS.tag()))
            : Stream.empty();
    return Stream.concat(
            everything, Stream.concat(Stream.of(id), inputs.stream()).filter(graph::holds))
        .toList();
  }

  private String digestOf(String id) {
    Spec spec = graph.spec(id);
    return spec.attribute("source")
        .flatMap(source -> settled(spec, source))
        .map(version -> OF_LARGE_FILES.get(version, () -> digestOf(spec)))
        .orElseGet(() -> digestOf(spec));
  }

  /** The version of a large file, unless it changed so lately that its date may not tell. */
  private Optional<FileVersion> settled(Spec spec, String source) {
    try {
      Path file = study.resolve(source);
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
      Instant changed = facts.lastModifiedTime().toInstant();
      return facts.size() >= LARGE && changed.plus(COARSEST_DATE).isBefore(Instant.now())
          ? Optional.of(new FileVersion(spec, file, facts.size(), changed))
          : Optional.empty();
    } catch (IOException | InvalidPathException unreadable) {
      return Optional.empty();
    }
  }

  private String digestOf(Spec spec) {
    MessageDigest digest = newDigest();
    add(digest, spec);
    spec.attribute("source").ifPresent(source -> addFile(digest, source));
    return HexFormat.of().formatHex(digest.digest());
  }

  private void addFile(MessageDigest digest, String source) {
    try {
      Path file = study.resolve(source);
      long size = Files.isRegularFile(file) ? Files.size(file) : 0;
      // A system file claims no size and may never end; one past the limit is refused unread.
      if (size > 0 && size <= DataSource.MOST_BYTES) {
        try (InputStream input = Files.newInputStream(file)) {
          addLines(digest, input);
        }
      }
    } catch (IOException | InvalidPathException unreadable) {
      add(digest, "unreadable");
    }
  }

  /** All line ends count alike, since version control and mail change them. */
  private static void addLines(MessageDigest digest, InputStream input) throws IOException {
    byte[] buffer = new byte[1 << 16];
    boolean afterReturn = false;
    for (int count = input.read(buffer); count >= 0; count = input.read(buffer)) {
      int kept = 0;
      for (int i = 0; i < count; i++) {
        byte next = buffer[i];
        if (next != '\n' || !afterReturn) {
          buffer[kept++] = next == '\r' ? (byte) '\n' : next;
        }
        afterReturn = next == '\r';
      }
      digest.update(buffer, 0, kept);
    }
  }

  private static void add(MessageDigest digest, Spec spec) {
    add(digest, spec.tag() + " " + spec.children().size());
    new TreeMap<>(spec.attributes())
        .forEach(
            (name, value) -> {
              // A data file counts by its content, so a study and its data may be moved.
              if (!name.equals("note") && !name.equals("source")) {
                add(digest, name + "=" + value);
              }
            });
    add(digest, spec.text().strip());
    spec.children().forEach(child -> add(digest, child));
  }

  private static void add(MessageDigest digest, String text) {
    digest.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8));
  }

  private static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
