package org.wearbench.acceptance.product;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wearbench.testsupport.Studies;

/** One of our bundles, as it stands in the checkout. */
record SourceBundle(Path folder) {
  static final String PREFIX = "org.wearbench.";

  static List<SourceBundle> all() {
    try (Stream<Path> folders = Files.list(Studies.ROOT.resolve("bundles"))) {
      return folders
          .filter(folder -> Files.exists(folder.resolve("META-INF/MANIFEST.MF")))
          .sorted()
          .map(SourceBundle::new)
          .toList();
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /** Its name without the prefix. */
  String name() {
    return folder.getFileName().toString().substring(PREFIX.length());
  }

  /** The clauses of a header of its manifest, each with its attributes. */
  List<String> clauses(String header) {
    try (InputStream text = Files.newInputStream(folder.resolve("META-INF/MANIFEST.MF"))) {
      String value = new Manifest(text).getMainAttributes().getValue(header);
      return matches("((?:[^,\"]|\"[^\"]*\")+)", Objects.requireNonNullElse(value, ""));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /** The Java files in its folder {@code src} or {@code test}. */
  List<Path> files(String part) {
    if (!Files.exists(folder.resolve(part))) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder.resolve(part))) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /** The first group of each match in its sources. */
  List<String> inSources(String pattern) {
    return files("src").stream()
        .flatMap(file -> matches(pattern, read(file)).stream())
        .distinct()
        .toList();
  }

  static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1)).toList();
  }

  static String read(Path file) {
    try {
      return Files.exists(file) ? Files.readString(file) : "";
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
