package org.wearbench.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.function.Predicate;

/**
 * Writes a file whole or not at all: to a sibling first, which is flushed to disk and then renamed.
 */
public final class AtomicFile {
  private static final int MOST_LINKS = 40;

  /** Writes the new content. */
  @FunctionalInterface
  public interface Content {
    /** Writes all of it, without closing the stream. */
    void writeTo(OutputStream output) throws IOException;
  }

  /** Puts the finished sibling in the place of the file. */
  @FunctionalInterface
  private interface Ending {
    void finish(Path sibling, Path target) throws IOException;
  }

  private AtomicFile() {}

  /** Writes a file, in place of any that is there. Links are followed and permissions kept. */
  public static void replace(Path file, Content content) throws IOException {
    write(
        file,
        content,
        (sibling, target) -> Files.move(sibling, target, StandardCopyOption.ATOMIC_MOVE));
  }

  /** Replaces a file only if it is gone, or its bytes still pass a test at the last moment. */
  static void replaceIf(Path file, Predicate<byte[]> unchanged, Content content)
      throws IOException {
    write(
        file,
        content,
        (sibling, target) -> {
          // One save at a time in this process; the lock does the same among processes.
          synchronized (AtomicFile.class) {
            if (isPosix(target) && Files.exists(target)) {
              try (FileChannel old = FileChannel.open(target, StandardOpenOption.WRITE)) {
                tryToLock(old);
                moveIf(unchanged, sibling, target);
              }
            } else {
              moveIf(unchanged, sibling, target);
            }
          }
        });
  }

  /** Writes a file that must not exist yet. */
  static void create(Path file, Content content) throws IOException {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw exists(file);
    }
    write(
        file,
        content,
        (sibling, target) -> {
          try {
            // Unlike a rename, a link cannot replace a file that has appeared meanwhile.
            Files.createLink(target, sibling);
          } catch (FileAlreadyExistsException appeared) {
            throw exists(file);
          } catch (FileSystemException | UnsupportedOperationException noLinks) {
            Files.move(sibling, target);
          }
        });
  }

  private static void moveIf(Predicate<byte[]> unchanged, Path sibling, Path target)
      throws IOException {
    if (!Files.exists(target)) {
      Files.move(sibling, target, StandardCopyOption.ATOMIC_MOVE);
      return;
    }
    boolean posix = isPosix(target);
    // Closing any handle drops a POSIX lock, so there this one stays open; Windows cannot replace
    // an open file.
    try (InputStream present = Files.newInputStream(target)) {
      if (!unchanged.test(present.readNBytes(DocumentLimits.BYTES + 1))) {
        throw new DocumentException(
            0,
            "Someone else has changed "
                + target.getFileName()
                + " since it was opened, so it was not saved. Open it again, or save under another name.");
      }
      if (posix) {
        Files.move(sibling, target, StandardCopyOption.ATOMIC_MOVE);
      }
    }
    if (!posix) {
      Files.move(sibling, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private static void write(Path file, Content content, Ending ending) throws IOException {
    Path target = followed(file);
    boolean present = Files.exists(target);
    if (present && !(Files.isRegularFile(target) && Files.isWritable(target))) {
      throw new DocumentException(
          0,
          file.getFileName()
              + " is read-only or is not a regular file, so it was not saved. Save under another name.");
    }
    Path sibling =
        target.resolveSibling(
            ".wearbench-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(sibling, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (present) {
          copyAccess(target, sibling);
        }
        content.writeTo(Channels.newOutputStream(channel));
        channel.force(true);
      }
      finish(ending, sibling, target);
      flushFolder(target);
    } catch (DocumentException refusal) {
      throw refusal;
    } catch (IOException fault) {
      throw new DocumentException(
          0,
          file.getFileName()
              + " could not be saved: "
              + reason(fault)
              + ". "
              + (present ? "The file is as it was." : "Nothing was written.")
              + " Mend that, or save in another folder.");
    } finally {
      if (Files.exists(sibling)) {
        Files.delete(sibling);
      }
    }
  }

  /** Windows denies replacing a file that is open, as it would deny one that is protected. */
  private static void finish(Ending ending, Path sibling, Path target) throws IOException {
    try {
      ending.finish(sibling, target);
    } catch (FileSystemException denied) {
      if (isPosix(target) || !Files.exists(target)) {
        throw denied;
      }
      throw new DocumentException(
          0,
          target.getFileName()
              + " could not be saved: another program has it open, or it is protected. The file is"
              + " as it was. Close it there and save again, or save under another name.");
    }
  }

  /** Follows links one by one, since the last may point to a file that does not exist yet. */
  private static Path followed(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int i = 0; Files.isSymbolicLink(target); i++) {
      if (i == MOST_LINKS) {
        throw new DocumentException(
            0,
            file.getFileName() + " is a link that leads back to itself. Save under another name.");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void copyAccess(Path from, Path to) throws IOException {
    if (isPosix(from)) {
      PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
      PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
      attempt(() -> view.setGroup(old.group()));
      attempt(() -> view.setPermissions(old.permissions()));
      attempt(() -> view.setOwner(old.owner()));
    } else if (from.getFileSystem().supportedFileAttributeViews().contains("acl")) {
      attempt(
          () ->
              Files.getFileAttributeView(to, AclFileAttributeView.class)
                  .setAcl(Files.getFileAttributeView(from, AclFileAttributeView.class).getAcl()));
    }
  }

  private static void tryToLock(FileChannel channel) {
    attempt(channel::lock);
  }

  private static void flushFolder(Path target) {
    attempt(
        () -> {
          try (FileChannel folder = FileChannel.open(target.resolveSibling("."))) {
            folder.force(true);
          }
        });
  }

  @FunctionalInterface
  private interface Step {
    void run() throws IOException;
  }

  /**
   * Takes a step that some file systems or users are not allowed, and that a save can do without.
   */
  private static boolean attempt(Step step) {
    try {
      step.run();
      return true;
    } catch (IOException refused) {
      return false;
    }
  }

  private static boolean isPosix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  private static DocumentException exists(Path file) {
    return new DocumentException(
        0, file.getFileName() + " exists already, and is left as it is. Choose another name.");
  }

  private static String reason(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    if (fault instanceof AccessDeniedException) {
      return "its folder is read-only";
    }
    return String.valueOf(
        fault instanceof FileSystemException system ? system.getReason() : fault.getMessage());
  }
}
