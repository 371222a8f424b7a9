import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/**
 * Builds the product of the present sources if there is none, and writes its name in {@code
 * .build/current}. With arguments, it builds in any case, and gives them to Maven. Each product has
 * a folder of its own, so a build never disturbs one that is running.
 *
 * <p>This file is run as source, on any system, from the root of the checkout.
 */
public final class Build {
  private static final Path CHECKOUT = Path.of("").toAbsolutePath();
  private static final Path STORE = Path.of(".build");
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final List<String> SOURCES =
      List.of(
          "pom.xml", ".mvn", "bundles", "docs", "examples", "features", "releng", "targetplatform");
  private static final String NO_PART_OF_THE_PRODUCT =
      "target|src-gen|test|plugin|benchmark|__pycache__|\\.polyglot.*|\\.tycho.*|pom\\.tycho";

  /** The two before the newest stay, since they may still be running. */
  private static final int PRODUCTS_KEPT = 3;

  private Build() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Files.createDirectories(STORE);
    if (arguments.length == 0 && markIfBuilt()) {
      return;
    }
    try (FileChannel lock =
        FileChannel.open(
            STORE.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (lock.tryLock() == null) {
        System.err.println("Waiting for another build.");
        lock.lock();
      }
      Path product = product();
      if (arguments.length > 0) {
        buildAsAsked(List.of(arguments), product);
      } else if (!isComplete(product)) {
        buildQuietly(product);
      }
      if (!markIfBuilt()) {
        // The sources changed meanwhile. This start takes what was built, and the next builds anew.
        mark(Files.createTempFile(STORE, "current", ""), product, FileTime.fromMillis(0));
      }
    }
  }

  /** The mark is dated before the sources are read, so that a later change to them is newer. */
  private static boolean markIfBuilt() throws IOException {
    Path draft = Files.createFile(STORE.resolve("current-" + ProcessHandle.current().pid()));
    try {
      FileTime before = Files.getLastModifiedTime(draft);
      Path product = product();
      if (isComplete(product)) {
        mark(draft, product, before);
      }
      return isComplete(product);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void mark(Path draft, Path product, FileTime date) throws IOException {
    Path current = STORE.resolve("current");
    String name = product.getFileName() + System.lineSeparator();
    if (Files.exists(current) && Files.readString(current).equals(name)) {
      // Windows could not replace it while another start reads it.
      Files.setLastModifiedTime(current, date);
      Files.delete(draft);
    } else {
      Files.setLastModifiedTime(Files.writeString(draft, name), date);
      Files.move(draft, current, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private static Path product() throws IOException {
    CRC32C digest = new CRC32C();
    for (Path source : sources()) {
      digest.update(source.toString().getBytes(StandardCharsets.UTF_8));
      digest.update(Files.readAllBytes(source));
    }
    return STORE.resolve("product-" + digest.getValue());
  }

  private static List<Path> sources() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String source : SOURCES) {
      addTo(files, Path.of(source));
    }
    return files;
  }

  private static void addTo(List<Path> files, Path path) throws IOException {
    if (path.getFileName().toString().matches(NO_PART_OF_THE_PRODUCT)) {
      return;
    }
    if (Files.isDirectory(path)) {
      for (Path child : children(path)) {
        addTo(files, child);
      }
    } else if (Files.exists(path)) {
      files.add(path);
    }
  }

  private static boolean isComplete(Path product) {
    return Files.exists(product.resolve(".complete"));
  }

  /** p2 takes these characters of a path for the syntax of a URL. */
  private static boolean canBuildInPlace() {
    return !CHECKOUT.toString().matches(".*[#%!].*");
  }

  private static void buildAsAsked(List<String> arguments, Path product)
      throws IOException, InterruptedException {
    if (!canBuildInPlace()) {
      System.err.println(
          "wearbench: Maven cannot build under a path with #, % or !. Move the checkout.");
      System.exit(2);
    }
    int status = maven(CHECKOUT, arguments, Redirect.INHERIT);
    if (status != 0) {
      System.exit(status);
    }
    if (!isComplete(product)) {
      install(CHECKOUT, product);
    }
  }

  private static void buildQuietly(Path product) throws IOException, InterruptedException {
    System.err.println("Building Wearbench, which takes a few minutes the first time.");
    Path root = canBuildInPlace() ? CHECKOUT : temporaryCopy();
    Path log = STORE.resolve("build.log").toAbsolutePath();
    String tests = "!:org.wearbench.acceptance,!:org.wearbench.ui.tests";
    List<String> arguments = List.of("-Dmaven.test.skip=true", "-pl", tests, "clean", "package");
    boolean built = maven(root, arguments, Redirect.to(log.toFile())) == 0;
    if (built) {
      install(root, product);
    }
    if (!root.equals(CHECKOUT)) {
      delete(root);
    }
    if (!built) {
      List<String> lines = new String(Files.readAllBytes(log)).lines().toList();
      lines.stream().skip(Math.max(0, lines.size() - 30)).forEach(System.err::println);
      System.err.println("wearbench: The build failed. Its log is " + log + ".");
      System.exit(2);
    }
  }

  private static Path temporaryCopy() throws IOException {
    Path copy = Files.createTempDirectory("wearbench").toRealPath();
    for (Path source : sources()) {
      Files.createDirectories(copy.resolve(source).getParent());
      Files.copy(source, copy.resolve(source), StandardCopyOption.COPY_ATTRIBUTES);
    }
    return copy;
  }

  private static int maven(Path root, List<String> arguments, Redirect output)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of(JAVA, "releng/checkout/Maven.java", "-B", "-ntp"));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command).directory(root.toFile());
    return run(builder.redirectErrorStream(true).redirectOutput(output));
  }

  private static void install(Path root, Path product) throws IOException, InterruptedException {
    delete(product);
    Path built = root.resolve(builtForThisSystem());
    try (Stream<Path> files = Files.walk(built)) {
      for (Path file : files.toList()) {
        Files.copy(
            file, product.resolve(built.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    // The first start is a slow one.
    run(
        new ProcessBuilder(JAVA, "-jar", product.resolve("wearbench.jar").toString(), "--version")
            .redirectErrorStream(true)
            .redirectOutput(Redirect.DISCARD));
    Files.createFile(product.resolve(".complete"));
    List<File> newestFirst =
        children(STORE).stream()
            .map(Path::toFile)
            .filter(File::isDirectory)
            .filter(folder -> folder.getName().startsWith("product-"))
            .sorted(Comparator.comparingLong(File::lastModified).reversed())
            .toList();
    for (File old : newestFirst.stream().skip(PRODUCTS_KEPT).toList()) {
      delete(old.toPath());
    }
  }

  private static Path builtForThisSystem() {
    Path products = Path.of("releng/org.wearbench.product/target/products/wearbench");
    String os = System.getProperty("os.name");
    String processor = System.getProperty("os.arch").replace("amd64", "x86_64");
    if (os.startsWith("Mac")) {
      return products.resolve("macosx/cocoa/" + processor + "/Wearbench.app/Contents/Eclipse");
    }
    String system = os.startsWith("Windows") ? "win32/win32/" : "linux/gtk/";
    return products.resolve(system + processor + "/wearbench");
  }

  private static int run(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    process.getOutputStream().close();
    return process.waitFor();
  }

  private static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    }
  }

  /** Leaves what Windows will not give up because it is in use, but never as a complete product. */
  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      Files.deleteIfExists(folder.resolve(".complete"));
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }
}
