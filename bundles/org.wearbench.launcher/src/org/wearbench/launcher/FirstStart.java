package org.wearbench.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;

/**
 * What is done once after unpacking, and after a change of Java or of {@code dropins}: a start that
 * fills the platform's caches, and a record of a run's classes, which later starts map (class-data
 * sharing). It is done under a lock, so starts at the same time never see half of it.
 */
final class FirstStart {
  /** Set in the process that does the work, which must not wait for itself. */
  private static final String WORKER = "wearbench.firstStart";

  private final Installation installation;
  private final Path runFrom;
  private final Path state;

  FirstStart(Installation installation, Path runFrom) throws IOException {
    this.installation = installation;
    this.runFrom = runFrom;
    if (runFrom.equals(installation.folder())) {
      state =
          installation.isWritable() ? runFrom.resolve("configuration") : installation.userFolder();
    } else {
      state = runFrom;
    }
  }

  void doIfDue() throws IOException {
    String java = installation.folder() + "\n" + JavaProcess.identity() + "\n";
    String wanted = java + String.join("\n", installation.dropins()) + "\n";
    Path done = state.resolve("first-start.txt");
    if (Boolean.getBoolean(WORKER) || read(done).equals(wanted) || !canKeepState()) {
      return;
    }
    try (FileChannel channel =
            FileChannel.open(
                state.resolve("first-start.lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE);
        FileLock lock = channel.lock()) {
      String before = read(done);
      if (before.equals(wanted)) {
        return;
      }
      if (!runFrom.equals(installation.folder())) {
        InstallationCopy.update(installation.folder(), runFrom);
      }
      if (installation.isWritable() && !before.startsWith(java)) {
        recordClasses();
      } else {
        runWorker(List.of(), List.of("--version"));
      }
      Files.writeString(done, wanted);
    }
  }

  /** A user with no folder to write in leaves it to Equinox, which may have been given one. */
  private boolean canKeepState() {
    return (state.toFile().mkdirs() || Files.isDirectory(state)) && Files.isWritable(state);
  }

  /** The start scripts look for {@code classes.jsa}, so it appears whole or not at all. */
  private void recordClasses() throws IOException {
    Path archive = installation.folder().resolve("classes.jsa");
    Path draft = installation.folder().resolve("classes.draft");
    // The worker runs in the installation's folder, so these names need no quoting.
    Path study = installation.folder().resolve("classes.study");
    Files.deleteIfExists(study);
    // A first study loads nearly all that a run does, and the classes that weigh a table besides.
    boolean recorded =
        runWorker(
            List.of("-XX:ArchiveClassesAtExit=" + draft.getFileName()),
            List.of(
                "new",
                "classes.study",
                "--data",
                "examples/data/first-study.csv",
                "--threshold",
                "4"));
    Files.deleteIfExists(study);
    if (recorded && Files.exists(draft)) {
      draft.toFile().setWritable(true);
      if (!Files.exists(archive) || archive.toFile().delete()) {
        Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
      }
    } else {
      // This Java cannot share classes, or the example is gone.
      runWorker(List.of(), List.of("--version"));
    }
    Files.deleteIfExists(draft);
  }

  private boolean runWorker(List<String> options, List<String> arguments) throws IOException {
    JavaProcess worker = new JavaProcess(installation);
    worker.add("-XX:+UseSerialGC");
    worker.add("-XX:TieredStopAtLevel=1");
    worker.add("-D" + WORKER + "=true");
    worker.add("-Duser.home=" + System.getProperty("user.home"));
    options.forEach(worker::add);
    return worker.runQuietly(arguments) == 0;
  }

  private static String read(Path file) throws IOException {
    return Files.exists(file) ? Files.readString(file) : "";
  }
}
