package org.wearbench.ui.widgets;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.wearbench.core.Problem;

/** Short questions and answers. */
public final class Dialogs {
  private static final String DATA_FILES = "*.csv;*.tsv;*.txt;*.dat;*.xlsx";

  private Dialogs() {}

  /** Says why something could not be done. Anything unforeseen also goes to the log. */
  public static void failure(Shell shell, String title, Throwable fault) {
    MessageDialog.openError(shell, title, Widgets.plain(explain(fault)));
  }

  /** A fault as a sentence. Anything unforeseen also goes to the log. */
  public static String explain(Throwable fault) {
    if (fault instanceof UncheckedIOException wrapped) {
      return explain(Objects.requireNonNull(wrapped.getCause()));
    }
    if (fault instanceof AccessDeniedException denied) {
      return "You may not use "
          + denied.getFile()
          + ". Choose another place, or change its permissions.";
    }
    if (fault instanceof NoSuchFileException missing) {
      return missing.getFile() + " does not exist. Check its name and folder.";
    }
    if (fault instanceof Problem
        || fault instanceof IOException
        || fault instanceof CoreException
        || fault instanceof InvalidPathException) {
      return String.valueOf(fault.getMessage());
    }
    ILog.of(Dialogs.class).error("Unforeseen fault", fault);
    return "Something unforeseen went wrong, and the study is as it was: " + fault;
  }

  /** Asks a question, and returns whether the user chose the first answer. */
  public static boolean ask(Shell shell, String title, String question, String yes, String no) {
    return MessageDialog.open(
            MessageDialog.QUESTION, shell, title, Widgets.plain(question), SWT.NONE, yes, no)
        == 0;
  }

  /** Asks for a file to read, among those that match the patterns, such as {@code *.csv;*.txt}. */
  public static Optional<Path> open(
      Shell shell, String title, Path folder, String kind, String patterns) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText(title);
    dialog.setFilterPath(folder.toString());
    dialog.setFilterNames(new String[] {kind, "All files"});
    dialog.setFilterExtensions(
        new String[] {patterns + ";" + patterns.toUpperCase(Locale.ROOT), "*"});
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** Whether a file is named like those that {@link #openData} offers. */
  public static boolean isData(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Stream.of(DATA_FILES.split(";")).anyMatch(each -> name.endsWith(each.substring(1)));
  }

  /** Asks for a data file. */
  public static Optional<Path> openData(Shell shell, Path folder) {
    return open(shell, "Choose a Data File", folder, "Tables and workbooks", DATA_FILES);
  }

  /** Asks where to write a file, which always gets this extension. */
  public static Optional<Path> save(
      Shell shell, String title, Path folder, String name, String extension) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(title);
    dialog.setFilterPath(folder.toString());
    dialog.setFileName(fileName(name) + "." + extension);
    dialog.setFilterExtensions(new String[] {"*." + extension});
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen == null || chosen.endsWith("." + extension)) {
      return Optional.ofNullable(chosen).map(Path::of);
    }
    // The dialog has asked about the name as it was typed, not about this one.
    return Optional.of(Path.of(chosen + "." + extension))
        .filter(
            file ->
                !Files.exists(file)
                    || ask(
                        shell,
                        title,
                        file.getFileName() + " exists already.",
                        "Replace It",
                        "Cancel"));
  }

  /** A title as a name that every file system accepts. */
  public static String fileName(String title) {
    String name = title.replaceAll("[^\\p{L}\\p{N}_]+", "-").replaceAll("^-|-$", "");
    return name.isEmpty() ? "untitled" : name.substring(0, Math.min(name.length(), 60));
  }
}
