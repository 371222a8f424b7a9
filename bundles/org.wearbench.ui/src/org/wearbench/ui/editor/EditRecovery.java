package org.wearbench.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.wearbench.ui.document.StudyDocument;
import org.wearbench.ui.files.RecoveryCopy;
import org.wearbench.ui.widgets.BackgroundTask;
import org.wearbench.ui.widgets.Dialogs;

/** Keeps a copy of an editor's unsaved edits, and offers those that a crash has left. */
final class EditRecovery {
  /** One thread, so that a copy is never written after it was to be deleted. */
  private static final ExecutorService DISK =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "Keeping unsaved edits");
            thread.setDaemon(true);
            return thread;
          });

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).withZone(ZoneId.systemDefault());

  private record Offer(RecoveryCopy copy, String text, boolean outdated) {}

  private interface DiskWork {
    void run() throws IOException;
  }

  private final StudyDocument document;
  private final Runnable changed;
  private final Path store = RecoveryCopy.reserve();
  private final List<Offer> offers = new ArrayList<>();
  private List<?> kept = List.of();
  private volatile String failure = "";

  EditRecovery(StudyDocument document, Runnable changed) {
    this.document = document;
    this.changed = changed;
    Path file = document.resource().file();
    new BackgroundTask(
        "Looking for unsaved edits",
        monitor -> find(file),
        found -> {
          offers.addAll(found);
          changed.run();
        },
        fault ->
            failure =
                "Unsaved edits of an earlier session cannot be read. " + Dialogs.explain(fault));
  }

  private static List<Offer> find(Path file) throws IOException {
    List<Offer> found = new ArrayList<>();
    for (RecoveryCopy copy : RecoveryCopy.left()) {
      if (copy.study().equals(file)) {
        found.add(
            new Offer(
                copy, copy.text(), Files.getLastModifiedTime(file).compareTo(copy.time()) > 0));
      }
    }
    return found;
  }

  /** Brings the copy up to date, in the background. */
  void keep() {
    Path file = document.resource().file();
    List<?> now = document.dirty() ? List.of(document.version(), file) : List.of();
    if (!now.equals(kept)) {
      kept = now;
      if (now.isEmpty()) {
        onDisk(() -> Files.deleteIfExists(store));
      } else {
        Supplier<String> text =
            document
                .broken()
                .<Supplier<String>>map(broken -> broken::text)
                .orElseGet(() -> document.resource().copyFor(file)::text);
        onDisk(() -> RecoveryCopy.write(store, file, text.get()));
      }
    }
  }

  /** The editor is closing, so the user has saved the edits or given them up. */
  void dispose() {
    onDisk(() -> Files.deleteIfExists(store));
    // The program may end before that thread gets to it.
    store.toFile().deleteOnExit();
  }

  Stream<NoticeBar.Notice> notices() {
    return Stream.concat(
        offers.stream()
            .limit(1)
            .map(
                offer ->
                    new NoticeBar.Notice(
                        "Wearbench ended on "
                            + TIME.format(offer.copy.time().toInstant())
                            + " with unsaved edits of this study."
                            + (offer.outdated
                                ? " The file has been changed since, and restoring replaces that change."
                                : ""),
                        List.of(
                            new NoticeBar.Remedy("Restore them", () -> restore(offers.get(0))),
                            new NoticeBar.Remedy("Discard them", () -> discard(offers.get(0)))))),
        Stream.of(failure)
            .filter(text -> !text.isEmpty())
            .map(text -> new NoticeBar.Notice(text, List.of())));
  }

  private void restore(Offer offer) {
    document.commit();
    document.setText(offer.text);
    keep();
    discard(offer);
  }

  private void discard(Offer offer) {
    offers.remove(offer);
    onDisk(() -> Files.deleteIfExists(offer.copy.store()));
    changed.run();
  }

  private void onDisk(DiskWork work) {
    Display display = Display.getCurrent();
    DISK.execute(
        () -> {
          String before = failure;
          try {
            work.run();
            failure = "";
          } catch (IOException fault) {
            failure =
                "Unsaved edits would not survive a crash, so save often. " + Dialogs.explain(fault);
          }
          if (!failure.equals(before) && !display.isDisposed()) {
            display.asyncExec(changed);
          }
        });
  }
}
