package org.wearbench.ui.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.wearbench.model.Tags;
import org.wearbench.ui.widgets.Styles;

/**
 * The text of a study with unsaved edits, kept in the workspace until those are saved or given up.
 * One that outlives its editor was left by a crash.
 *
 * @param store its file, whose first line is the address of the study
 */
public record RecoveryCopy(Path store, Path study, FileTime time) {
  private static final String EXTENSION = ".unsaved";

  /** Those of editors that are open. */
  private static final Set<Path> IN_USE = ConcurrentHashMap.newKeySet();

  /** Where the copies are. */
  public static Path folder() {
    return Platform.getStateLocation(Platform.getBundle(Styles.PLUGIN))
        .toPath()
        .resolve("recovery");
  }

  /** A place for the copy of an editor. */
  public static Path reserve() {
    Path store = folder().resolve(UUID.randomUUID() + EXTENSION);
    IN_USE.add(store);
    return store;
  }

  /** Writes a copy, so that a crash meanwhile leaves the last one. */
  public static void write(Path store, Path study, String text) throws IOException {
    Files.createDirectories(folder());
    // A plain move, as the backups and permissions of a user's file are not wanted here.
    Path draft = store.resolveSibling(store.getFileName() + ".new");
    Files.writeString(
        draft,
        study.toUri() + "\n" + Tags.writable(text),
        StandardOpenOption.CREATE,
        StandardOpenOption.TRUNCATE_EXISTING,
        StandardOpenOption.SYNC);
    Files.move(draft, store, StandardCopyOption.ATOMIC_MOVE);
  }

  /** The copies that crashes have left, the latest first. */
  public static List<RecoveryCopy> left() throws IOException {
    List<RecoveryCopy> copies = new ArrayList<>();
    if (Files.isDirectory(folder())) {
      try (DirectoryStream<Path> stores = Files.newDirectoryStream(folder(), "*" + EXTENSION)) {
        for (Path store : stores) {
          if (!IN_USE.contains(store)) {
            read(store).ifPresent(copies::add);
          }
        }
      }
    }
    copies.sort(Comparator.comparing(RecoveryCopy::time).reversed());
    return copies;
  }

  private static Optional<RecoveryCopy> read(Path store) {
    try (BufferedReader reader = Files.newBufferedReader(store)) {
      return Optional.of(
          new RecoveryCopy(
              store,
              Path.of(URI.create(String.valueOf(reader.readLine()))),
              Files.getLastModifiedTime(store)));
    } catch (IOException | IllegalArgumentException damaged) {
      ILog.of(RecoveryCopy.class).warn(store + " cannot be offered for recovery", damaged);
      return Optional.empty();
    }
  }

  /** The text of the study. */
  public String text() throws IOException {
    String all = Files.readString(store);
    return all.substring(all.indexOf('\n') + 1);
  }

  /** Opens, with the workbench, each study that has such a copy. Its editor then offers it. */
  public static final class Startup implements IStartup {
    @Override
    public void earlyStartup() {
      try {
        for (RecoveryCopy copy : left()) {
          Path study = Files.exists(copy.study) ? copy.study : copy.rescue();
          PlatformUI.getWorkbench()
              .getDisplay()
              .asyncExec(
                  () ->
                      Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                          .findFirst()
                          .ifPresent(window -> StudyFiles.tryOpen(window.getActivePage(), study)));
        }
      } catch (IOException | CoreException fault) {
        ILog.of(RecoveryCopy.class)
            .error("Unsaved edits in " + folder() + " cannot be offered", fault);
      }
    }
  }

  /** The study has gone, so the copy becomes one. */
  private Path rescue() throws IOException, CoreException {
    Path folder = StudyFiles.home().resolve("Recovered");
    StudyFiles.makeFolder(folder);
    Path file = StudyFiles.free(folder.resolve(String.valueOf(study.getFileName())));
    Files.writeString(file, text());
    Files.delete(store);
    return file;
  }
}
