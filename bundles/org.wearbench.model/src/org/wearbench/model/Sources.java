package org.wearbench.model;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;

/** How a study names its data files. */
public final class Sources {
  /** An address such as {@code https://host}, or a share such as {@code //host}. */
  private static final Pattern REMOTE = Pattern.compile("//|[A-Za-z][A-Za-z0-9+.-]+:/");

  private Sources() {}

  /**
   * The file that a source names, with either kind of separator.
   *
   * @throws InvalidPathException if it is no local path; merely looking at a share would touch the
   *     network
   */
  public static Path resolve(String source, Path study) {
    String path = source.replace('\\', '/');
    if (REMOTE.matcher(path).lookingAt()) {
      throw new InvalidPathException(source, "it is an address, not a local file");
    }
    return study.resolveSibling(path);
  }

  /** The source by which a study names a file: relative to its folder where that is possible. */
  public static String of(Path data, Path study) {
    Path folder = real(study.toAbsolutePath().resolveSibling("."));
    Path file =
        real(data.toAbsolutePath().resolveSibling(".")).resolve(String.valueOf(data.getFileName()));
    boolean sameDrive = Objects.equals(folder.getRoot(), file.getRoot());
    return (sameDrive ? folder.relativize(file) : file).toString().replace(File.separatorChar, '/');
  }

  /** A source of one study, as another must write it. */
  static String moved(String source, Path from, Path to) {
    try {
      return Path.of(source).isAbsolute() ? source : of(resolve(source, from), to);
    } catch (InvalidPathException notLocal) {
      return source;
    }
  }

  /**
   * The system follows links before it goes up a folder, so a relative path must start from the
   * real one.
   */
  private static Path real(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException absent) {
      return folder.normalize();
    }
  }
}
