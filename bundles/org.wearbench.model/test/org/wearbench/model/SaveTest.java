package org.wearbench.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Whatever happens during a save, the study is whole. */
class SaveTest {
  private static final String OLD = StudyTexts.document("<costs id=\"old\"/>");

  @TempDir Path folder;

  private Path file;

  /** Saves in a process of its own, which a test can kill or confine. */
  static final class Saver {
    private Saver() {}

    /**
     * Writes a long study to the file that is named first; with a second argument, it stops
     * half-way.
     */
    public static void main(String[] arguments) throws IOException {
      AtomicFile.replace(
          Path.of(arguments[0]),
          output -> {
            output.write(new byte[100_000]);
            if (arguments.length > 1) {
              Files.createFile(Path.of(arguments[1]));
              System.in.read();
            }
          });
    }
  }

  @BeforeEach
  void writeTheOldStudy() throws IOException {
    file = Files.writeString(folder.resolve("a.study"), OLD);
  }

  @Test
  void aKillHalfWayLeavesTheOldStudy() throws IOException, InterruptedException {
    Path halfWay = folder.resolve("half-way");
    Process saver = new ProcessBuilder(saver(file, halfWay)).start();
    try {
      while (Files.notExists(halfWay)) {
        assertFalse(saver.waitFor(20, TimeUnit.MILLISECONDS), "it ended before it had written");
      }
    } finally {
      saver.destroyForcibly().waitFor();
    }
    assertEquals(OLD, Files.readString(file));
    edited(file).save();
    assertTrue(Files.readString(file).contains("new"));
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aFileSystemThatTakesNoMoreLeavesTheOldStudy() throws IOException, InterruptedException {
    Process saver =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of("sh", "-c", "ulimit -f 8; exec \"$@\"", "sh"),
                        saver(file).stream())
                    .toList())
            .start();
    String said = new String(saver.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    assertNotEquals(0, saver.waitFor());
    assertTrue(said.contains("The file is as it was"), said);
    assertOnlyTheOldStudy();
  }

  @Test
  void aFullStreamOrAnInterruptLeavesTheOldStudy() throws IOException {
    assertTrue(
        assertThrows(
                DocumentException.class,
                () ->
                    AtomicFile.replace(
                        file,
                        output -> {
                          output.write('<');
                          throw new IOException("No space left on device");
                        }))
            .getMessage()
            .contains("No space left"));
    StudyResource document = edited(file);
    Thread.currentThread().interrupt();
    try {
      assertThrows(DocumentException.class, document::save);
    } finally {
      Thread.interrupted();
    }
    assertOnlyTheOldStudy();
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void permissionsAreKeptAndLinksFollowed() throws IOException {
    Set<PosixFilePermission> permissions = PosixFilePermissions.fromString("rw-rw----");
    Files.setPosixFilePermissions(file, permissions);
    Path link = Files.createSymbolicLink(folder.resolve("link.study"), file.getFileName());
    edited(link).save();
    assertTrue(Files.isSymbolicLink(link));
    assertTrue(Files.readString(file).contains("new"));
    assertEquals(permissions, Files.getPosixFilePermissions(file));
  }

  @Test
  void aChangeMadeMeanwhileIsNotOverwritten() throws IOException {
    StudyResource mine = edited(file);
    FileTime time = Files.getLastModifiedTime(file);
    Files.setLastModifiedTime(Files.writeString(file, OLD.replace("old", "odd")), time);
    assertTrue(mine.changedOnDisk());
    assertTrue(
        assertThrows(DocumentException.class, mine::save).getMessage().contains("Someone else"));
    assertThrows(DocumentException.class, mine::create);
    assertEquals(OLD.replace("old", "odd"), Files.readString(file));
  }

  private static StudyResource edited(Path path) throws IOException {
    StudyResource document = StudyResource.open(path);
    Tags.append(document.study(), "costs", "id", "new");
    return document;
  }

  private static List<String> saver(Path... arguments) {
    return Stream.concat(
            Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                Saver.class.getName()),
            Stream.of(arguments).map(Path::toString))
        .toList();
  }

  private void assertOnlyTheOldStudy() throws IOException {
    assertEquals(OLD, Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }
}
