package org.wearbench.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** The folder into which the product was unpacked. */
record Installation(Path folder) {
  static final boolean WINDOWS = System.getProperty("os.name", "").startsWith("Windows");
  static final boolean MAC = System.getProperty("os.name", "").startsWith("Mac");

  static Installation ofThisJar() throws IOException {
    try {
      Path jar =
          Path.of(Installation.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return new Installation(jar.resolveSibling(".").toRealPath());
    } catch (URISyntaxException fault) {
      throw new IOException(fault);
    }
  }

  private Path jar() {
    return folder.resolve("wearbench.jar");
  }

  Path examples() {
    return folder.resolve("examples");
  }

  boolean isWritable() {
    return Files.isWritable(folder);
  }

  /** A name for this folder with this build in it, which suits any file system. */
  String key() throws IOException {
    String identity = folder + "\n" + Files.getLastModifiedTime(jar()).toMillis();
    return UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8)).toString();
  }

  /** Where this user keeps what cannot be kept in the installation itself. */
  Path userFolder() throws IOException {
    return Path.of(System.getProperty("user.home", ""), ".eclipse", "wearbench", key());
  }

  /** A line for each file in {@code dropins}, which changes when the file does. */
  List<String> dropins() throws IOException {
    Path dropins = folder.resolve("dropins");
    List<String> lines = new ArrayList<>();
    for (Path file : filesUnder(dropins)) {
      lines.add(
          dropins.relativize(file)
              + " "
              + Files.size(file)
              + " "
              + Files.getLastModifiedTime(file).toMillis());
    }
    return lines;
  }

  /** The files at any depth, in order; none if there is no such folder. */
  static List<Path> filesUnder(Path top) throws IOException {
    if (!Files.exists(top)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(top, FileVisitOption.FOLLOW_LINKS)) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
