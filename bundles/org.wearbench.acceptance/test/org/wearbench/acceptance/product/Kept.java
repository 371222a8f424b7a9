package org.wearbench.acceptance.product;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wearbench.testsupport.Studies;

/**
 * A generated file that is kept in the repository. {@code -Dwearbench.update=true} writes it anew.
 */
record Kept(String name) {
  String text() throws IOException {
    Path file = Studies.ROOT.resolve(name);
    return Files.exists(file) ? Files.readString(file) : "";
  }

  void require(String expected) throws IOException {
    if (Boolean.getBoolean("wearbench.update")) {
      Files.writeString(Studies.ROOT.resolve(name), expected);
    }
    assertTrue(
        text().equals(expected),
        name + " is out of date. Run releng/update, and commit what it changes.");
  }
}
