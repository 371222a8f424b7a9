package org.wearbench.launcher;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs an Eclipse application in this process, on the calling thread, which SWT needs on macOS. */
final class Equinox {
  /** The status with which an application asks to be started again. */
  static final int RESTART = 23;

  private final Path folder;

  private Equinox(Path folder) {
    this.folder = folder;
  }

  static Equinox prepared(Installation installation) throws IOException {
    Path folder =
        InstallationCopy.isNeededFor(installation.folder())
            ? InstallationCopy.place(installation)
            : installation.folder();
    new FirstStart(installation, folder).doIfDue();
    setUnlessGiven("wearbench.examples", installation.examples().toString());
    // AWT only draws charts for files. Beside SWT on macOS it would hang unless it is headless.
    setUnlessGiven("java.awt.headless", "true");
    // Java 24 lowered these below what the index of a p2 site needs. These are Java 17's.
    setUnlessGiven("jdk.xml.maxGeneralEntitySizeLimit", "0");
    setUnlessGiven("jdk.xml.totalEntitySizeLimit", "50000000");
    return new Equinox(folder);
  }

  /** Returns the application's exit status. */
  int run(String application, String workspace, List<String> arguments) throws IOException {
    List<String> all = new ArrayList<>(List.of("-nosplash", "-application", application));
    all.addAll(List.of("-data", workspace));
    all.addAll(arguments);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {launcherJar().toUri().toURL()})) {
      Class<?> main = loader.loadClass("org.eclipse.equinox.launcher.Main");
      Object status =
          main.getMethod("run", String[].class)
              .invoke(main.getConstructor().newInstance(), (Object) all.toArray(new String[0]));
      return status instanceof Integer number ? number : 1;
    } catch (ReflectiveOperationException fault) {
      throw new IOException(fault);
    }
  }

  private Path launcherJar() throws IOException {
    Path plugins = folder.resolve("plugins");
    if (Files.isDirectory(plugins)) {
      try (DirectoryStream<Path> jars = Files.newDirectoryStream(plugins)) {
        for (Path jar : jars) {
          if (String.valueOf(jar.getFileName()).startsWith("org.eclipse.equinox.launcher_")) {
            return jar;
          }
        }
      }
    }
    throw new StartFailure(
        plugins + " is missing or incomplete. Unpack the whole archive, and start it from there.");
  }

  private static void setUnlessGiven(String property, String value) {
    System.getProperties().putIfAbsent(property, value);
  }
}
