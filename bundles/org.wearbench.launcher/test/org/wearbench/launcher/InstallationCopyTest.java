package org.wearbench.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallationCopyTest {
  @Test
  void isNeededOnlyWhereEquinoxMisreadsThePath() {
    assertTrue(InstallationCopy.isNeededFor(Path.of("tools", "C# and 100%")));
    assertFalse(InstallationCopy.isNeededFor(Path.of("Program Files (x86)", "R&D")));
  }

  @Test
  void followsDropinsAndKeepsWhatWasInstalled(@TempDir Path original, @TempDir Path copy)
      throws IOException {
    write(original, "artifacts.xml", "as shipped");
    write(original, "dropins/changed.jar", "old");
    write(original, "dropins/removed.jar", "");
    InstallationCopy.update(original, copy);
    assertEquals("as shipped", Files.readString(copy.resolve("artifacts.xml")));

    write(copy, "artifacts.xml", "with a plug-in");
    write(original, "dropins/changed.jar", "new");
    Files.delete(original.resolve("dropins/removed.jar"));
    InstallationCopy.update(original, copy);
    assertEquals("with a plug-in", Files.readString(copy.resolve("artifacts.xml")));
    assertEquals("new", Files.readString(copy.resolve("dropins/changed.jar")));
    assertFalse(Files.exists(copy.resolve("dropins/removed.jar")));
  }

  private static void write(Path folder, String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }
}
