package org.wearbench.packaging;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * Links a JDK's runtime into the product of that JDK's system, for users who may install no Java.
 */
final class JavaRuntime {
  /** All of Java SE, for the sake of plug-ins, with the extras that are used. */
  private static final List<String> MODULES =
      List.of(
          "java.se",
          "jdk.charsets",
          "jdk.crypto.ec",
          "jdk.crypto.mscapi",
          "jdk.localedata",
          "jdk.management",
          "jdk.unsupported",
          "jdk.zipfs");

  private final Path jdk;
  private final Properties release = new Properties();

  JavaRuntime(Path jdk) throws IOException {
    this.jdk = jdk;
    if (!Files.exists(jdk.resolve("release"))) {
      throw new IOException(
          jdk
              + " is no JDK. Give wearbench.runtime the full path of the folder that holds \"release\".");
    }
    try (Reader text = Files.newBufferedReader(jdk.resolve("release"))) {
      release.load(text);
    }
  }

  void addToOneOf(List<Product> products) throws IOException, InterruptedException {
    if (Integer.parseInt(stated("JAVA_VERSION").split("\\D")[0]) < 17) {
      throw new IOException(jdk + " is too old to ship. Give a JDK of Java 17 or later.");
    }
    String os = os(stated("OS_NAME"));
    String processor = processor(stated("OS_ARCH"));
    Product product =
        products.stream()
            .filter(each -> each.os().equals(os) && each.processor().equals(processor))
            .findFirst()
            .orElseThrow(
                () ->
                    new IOException(
                        "No product is built for "
                            + os
                            + " on "
                            + processor
                            + ". Add -Parchives."));
    Path runtime = product.home().resolve("runtime");
    boolean runsHere =
        os.equals(os(System.getProperty("os.name")))
            && processor.equals(processor(System.getProperty("os.arch")));
    List<String> command = new ArrayList<>();
    if (runsHere) {
      command.add(jdk.resolve("bin/jlink").toString());
    } else {
      // Only a jlink of the same major version can link another system's modules.
      command.add(Path.of(System.getProperty("java.home"), "bin", "jlink").toString());
      command.addAll(List.of("--module-path", jdk.resolve("jmods").toString()));
    }
    List<String> present = List.of(stated("MODULES").split(" "));
    command.add("--add-modules");
    command.add(String.join(",", MODULES.stream().filter(present::contains).toList()));
    command.addAll(List.of("--no-header-files", "--no-man-pages", "--output", runtime.toString()));
    run(command);
    if (runsHere) {
      run(List.of(runtime.resolve("bin/java").toString(), "-Xshare:dump"));
    }
    makeWritable(runtime);
  }

  /** jlink leaves some files read-only, which would hinder removing the installation. */
  private static void makeWritable(Path runtime) throws IOException {
    try (Stream<Path> files = Files.walk(runtime)) {
      files.forEach(file -> file.toFile().setWritable(true));
    }
  }

  private String stated(String key) {
    return release.getProperty(key, "").replace("\"", "");
  }

  private static String os(String name) {
    if (name.startsWith("Windows")) {
      return "win32";
    }
    return name.equals("Linux") ? "linux" : "macosx";
  }

  private static String processor(String name) {
    return name.replace("amd64", "x86_64").replace("arm64", "aarch64");
  }

  private static void run(List<String> command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes());
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed: " + output);
    }
  }
}
