package org.wearbench.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/**
 * A copy of the installation, for when Equinox cannot run from the original. Equinox and p2 pass
 * paths as URLs, some encoded and some not, so they misread {@code #}, {@code %} and {@code !}.
 */
final class InstallationCopy {
  private static final List<String> COPIED_ONCE =
      List.of(
          ".eclipseproduct",
          "artifacts.xml",
          "configuration/config.ini",
          "configuration/org.eclipse.equinox.simpleconfigurator",
          "configuration/org.eclipse.update",
          "features",
          "p2",
          "plugins");

  private InstallationCopy() {}

  static boolean isNeededFor(Path folder) {
    return folder.toString().chars().anyMatch(letter -> "#%!".indexOf(letter) >= 0);
  }

  /** Where the copy goes: {@code WEARBENCH_CACHE} if it is set, and else the user's own folder. */
  static Path place(Installation installation) throws IOException {
    String cache = System.getenv("WEARBENCH_CACHE");
    Path place =
        cache == null || cache.isEmpty()
            ? installation.userFolder()
            : Path.of(cache, installation.key()).toAbsolutePath();
    if (isNeededFor(place)) {
      throw new StartFailure(
          "Eclipse cannot run from a path with #, % or !, and both "
              + installation.folder()
              + " and "
              + place
              + " have one. Set WEARBENCH_CACHE to a folder of yours that has none.");
    }
    return place;
  }

  /** Makes the copy if there is none, and renews its {@code dropins}. What p2 added there stays. */
  static void update(Path original, Path copy) throws IOException {
    Path complete = copy.resolve(".complete");
    if (!Files.exists(complete)) {
      for (String part : COPIED_ONCE) {
        copyFiles(original.resolve(part), copy.resolve(part));
      }
      Files.createFile(complete);
    }
    for (Path file : Installation.filesUnder(copy.resolve("dropins"))) {
      if (!Files.exists(original.resolve(copy.relativize(file)))) {
        Files.delete(file);
      }
    }
    copyFiles(original.resolve("dropins"), copy.resolve("dropins"));
  }

  private static void copyFiles(Path from, Path to) throws IOException {
    for (Path file : Installation.filesUnder(from)) {
      Path target = to.resolve(from.relativize(file));
      // Windows cannot replace a jar that a running workbench has open.
      if (!Files.exists(target) || Files.mismatch(file, target) >= 0) {
        Files.createDirectories(target.resolveSibling(".").normalize());
        Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
        target.toFile().setWritable(true);
      }
    }
  }
}
