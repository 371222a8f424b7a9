package org.wearbench.ui.editor;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.wearbench.engine.StudySpec;
import org.wearbench.model.DocumentException;
import org.wearbench.model.StudyResource;
import org.wearbench.model.study.Tag;
import org.wearbench.ui.document.StudyDocument;
import org.wearbench.ui.files.StudyFiles;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.session.StudyState;
import org.wearbench.ui.session.UnsavedResults;
import org.wearbench.ui.widgets.BackgroundTask;
import org.wearbench.ui.widgets.Dialogs;

/**
 * Keeps a document in step with its file and its data files, which others may change at any time.
 */
final class FileSynchroniser {
  /** What tells that a file has changed, without reading it. */
  private record FileStamp(long time, long size) {
    static final FileStamp ABSENT = new FileStamp(0, -1);

    static FileStamp of(Path file) {
      try {
        BasicFileAttributes seen = Files.readAttributes(file, BasicFileAttributes.class);
        return new FileStamp(seen.lastModifiedTime().to(TimeUnit.NANOSECONDS), seen.size());
      } catch (IOException absent) {
        return ABSENT;
      }
    }
  }

  private record Content(
      FileStamp stamp, StudyResource resource, Optional<StudyDocument.InvalidSource> broken) {}

  private final OpenStudy study;
  private final StudyDocument document;
  private final Runnable changed;
  private Map<Path, FileStamp> data = Map.of();
  private FileStamp known = FileStamp.ABSENT;
  private FileStamp seen = FileStamp.ABSENT;

  /** Whether the model was read from the file, and so knows what it held. */
  private boolean parsed;

  private boolean busy;
  private String failure = "";

  FileSynchroniser(OpenStudy study, Runnable changed) {
    this.study = study;
    this.changed = changed;
    document = study.document();
    // A file is stamped as soon as the study names it: a change before the next look counts too.
    study.listen(
        () ->
            data =
                stamps(
                    file ->
                        Objects.requireNonNullElseGet(data.get(file), () -> FileStamp.of(file))));
  }

  /** Whether the file is being read or written. */
  boolean isBusy() {
    return busy;
  }

  /** Why the file could not be read at all, or the empty text. */
  String failure() {
    return failure;
  }

  /** Whether the file has been deleted since it was read. */
  boolean isGone() {
    return seen.equals(FileStamp.ABSENT) && !known.equals(FileStamp.ABSENT);
  }

  /** Whether the file has changed while the document has changes of its own. */
  boolean isInConflict() {
    return !seen.equals(known) && !isGone() && !busy;
  }

  /** Reads the file, in the place of the document's content and history. */
  void load() {
    Path file = document.resource().file();
    busy = true;
    new BackgroundTask(
        "Opening",
        monitor -> read(file),
        content -> {
          busy = false;
          failure = "";
          known = content.stamp();
          seen = known;
          parsed = content.broken().isEmpty();
          document.reset(content.resource(), content.broken());
        },
        fault -> {
          busy = false;
          known = FileStamp.of(file);
          seen = known;
          failure = Dialogs.explain(fault);
          changed.run();
        });
    changed.run();
  }

  /** Goes on with the file at another place, with the same edits and history. */
  void movedTo(Path target) {
    document.resource().movedTo(target);
    seen = FileStamp.of(target);
    study.refresh();
  }

  /** Looks for changes on the disk. An unedited document follows its file without a question. */
  void watch() {
    if (busy) {
      return;
    }
    FileStamp before = seen;
    seen = FileStamp.of(document.resource().file());
    if (isInConflict() && !document.dirty()) {
      load();
    } else if (!seen.equals(before)) {
      changed.run();
    }
    Map<Path, FileStamp> old = data;
    data = stamps(FileStamp::of);
    Set<Path> altered =
        data.keySet().stream()
            .filter(file -> !Objects.equals(data.get(file), old.get(file)))
            .collect(Collectors.toSet());
    if (!altered.isEmpty()) {
      study.dataChanged(altered);
    }
  }

  private Map<Path, FileStamp> stamps(Function<Path, FileStamp> stamp) {
    return study.outcome().study().dataFiles().stream()
        .collect(Collectors.toMap(file -> file, stamp));
  }

  /**
   * Saves, after a question if that would replace someone else's change. Returns whether it did.
   */
  boolean save(Shell shell) {
    StudyResource resource = document.resource();
    FileStamp now = FileStamp.of(resource.file());
    boolean unchanged = now.equals(known);
    boolean agreed =
        unchanged
            || now.equals(FileStamp.ABSENT)
            || parsed && !resource.changedOnDisk()
            || Dialogs.ask(
                shell,
                "Changed Outside",
                resource.file().getFileName()
                    + " has been changed by someone else since it was opened. Saving replaces that"
                    + " change.",
                "Replace It",
                "Cancel");
    return agreed && storeResults(shell) && write(shell, resource, parsed && unchanged);
  }

  /** Saves under another name, and goes on with that file. Returns whether it did. */
  boolean saveAs(Shell shell, Path target) {
    if (!storeResults(shell)) {
      return false;
    }
    StudyResource copy = document.resource().copyFor(target);
    boolean saved = write(shell, copy, false);
    if (saved) {
      document.reset(copy, Optional.empty());
    }
    return saved;
  }

  /** Puts new results into a study that keeps them. Returns false if the user cancels. */
  private boolean storeResults(Shell shell) {
    if (!UnsavedResults.exist(study)) {
      return true;
    }
    StudyState known = study.outcome();
    StudySpec now = document.snapshot().orElseThrow();
    List<Tag> results = new ArrayList<>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(progress -> results.add(UnsavedResults.tag(known, now)));
      study.storeResults(results.get(0));
    } catch (InvocationTargetException fault) {
      Dialogs.failure(shell, "Results Not Saved", fault.getTargetException());
    } catch (InterruptedException cancelled) {
      return false;
    }
    return true;
  }

  private boolean write(Shell shell, StudyResource resource, boolean guarded) {
    busy = true;
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              progress -> {
                try {
                  if (guarded) {
                    resource.save();
                  } else {
                    resource.overwrite();
                  }
                } catch (IOException fault) {
                  throw new InvocationTargetException(fault);
                }
              });
      known = FileStamp.of(resource.file());
      seen = known;
      parsed = true;
      document.markSaved();
      StudyFiles.refreshAround(resource.file());
      return true;
    } catch (InvocationTargetException fault) {
      Dialogs.failure(shell, "Not Saved", fault.getTargetException());
      return false;
    } catch (InterruptedException cancelled) {
      return false;
    } finally {
      busy = false;
      changed.run();
    }
  }

  /** Text that is no valid study opens on the source page, where it can be mended. */
  private static Content read(Path file) throws IOException {
    FileStamp stamp = FileStamp.of(file);
    try {
      StudyResource resource = StudyResource.open(file);
      StudySpec.of(resource);
      return new Content(stamp, resource, Optional.empty());
    } catch (DocumentException fault) {
      if (fault.line() == 0) {
        throw fault;
      }
      return new Content(
          stamp,
          StudyDocument.blank(file),
          Optional.of(new StudyDocument.InvalidSource(StudyResource.textOf(file), fault)));
    }
  }
}
