import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs Maven 3.9, which Tycho needs. An older Maven fetches it once, through the user's own
 * settings. This file is run as source, on any system.
 */
public final class Maven {
  private static final String VERSION = "3.9.16";
  private static final String COMMAND =
      System.getProperty("os.name").startsWith("Windows") ? "mvn.cmd" : "mvn";

  private Maven() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(isRecent() ? COMMAND : fetched()));
    command.addAll(List.of(arguments));
    Process maven = new ProcessBuilder(command).inheritIO().start();
    Runtime.getRuntime().addShutdownHook(new Thread(maven::destroy));
    System.exit(maven.waitFor());
  }

  private static boolean isRecent() {
    try {
      Process maven = new ProcessBuilder(COMMAND, "-B", "-v").redirectErrorStream(true).start();
      return new String(maven.getInputStream().readAllBytes()).contains("Apache Maven 3.9.");
    } catch (IOException missing) {
      System.err.println("wearbench: Maven was not found. Install it, to build Wearbench.");
      System.exit(2);
      return false;
    }
  }

  private static String fetched() throws IOException, InterruptedException {
    String name = "apache-maven-" + VERSION;
    Path store = Path.of(System.getProperty("user.home"), ".m2", "distributions");
    Path command = store.resolve(name).resolve("bin").resolve(COMMAND);
    if (!Files.exists(command)) {
      Path scratch = Files.createTempDirectory(Files.createDirectories(store), "download");
      ProcessBuilder download =
          new ProcessBuilder(
              COMMAND,
              "-B",
              "-q",
              "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy",
              "-Dartifact=org.apache.maven:apache-maven:" + VERSION + ":zip:bin",
              "-DoutputDirectory=.");
      download.environment().put("MAVEN_BASEDIR", scratch.toString());
      if (download.directory(scratch.toFile()).inheritIO().start().waitFor() != 0) {
        System.exit(1);
      }
      Path zip = scratch.resolve(name + "-bin.zip");
      unpack(zip, scratch);
      scratch.resolve(store.relativize(command)).toFile().setExecutable(true, false);
      Files.move(scratch.resolve(name), store.resolve(name));
      Files.delete(zip);
      scratch.toFile().delete();
    }
    return command.toString();
  }

  private static void unpack(Path zip, Path folder) throws IOException {
    try (FileSystem content = FileSystems.newFileSystem(zip);
        Stream<Path> entries = Files.walk(content.getPath("/"))) {
      for (Path entry : entries.skip(1).toList()) {
        Files.copy(entry, folder.resolve(entry.toString().substring(1)));
      }
    }
  }
}
