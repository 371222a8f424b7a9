package org.wearbench.packaging;

import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;

/** What macOS needs to open {@code Wearbench.app}: a property list, an executable and an icon. */
final class MacApplication {
  private static final int HEADER_BYTES = 8;

  private MacApplication() {}

  static void complete(Product product, Path icon) throws IOException {
    Path contents = product.home().getParent();
    Properties about = new Properties();
    try (Reader text = Files.newBufferedReader(product.home().resolve(".eclipseproduct"))) {
      about.load(text);
    }
    // Unless it is told the processor, macOS runs an application that is a script under Rosetta.
    Files.writeString(
        contents.resolve("Info.plist"),
        Packaging.resource("Info.plist")
            .replace("@VERSION@", about.getProperty("version"))
            .replace("@ARCHITECTURE@", product.processor().replace("aarch64", "arm64")));
    Path executable = Files.createDirectories(contents.resolve("MacOS")).resolve("wearbench");
    Files.writeString(executable, Packaging.resource("finder-start"));
    executable.toFile().setExecutable(true, false);
    Files.write(
        Files.createDirectories(contents.resolve("Resources")).resolve("wearbench.icns"),
        iconFile(Files.readAllBytes(icon)));
  }

  /** Apple's container around one PNG of 128 by 128 pixels, whose type there is {@code ic07}. */
  private static byte[] iconFile(byte[] png) {
    return ByteBuffer.allocate(2 * HEADER_BYTES + png.length)
        .put("icns".getBytes(StandardCharsets.US_ASCII))
        .putInt(2 * HEADER_BYTES + png.length)
        .put("ic07".getBytes(StandardCharsets.US_ASCII))
        .putInt(HEADER_BYTES + png.length)
        .put(png)
        .array();
  }
}
