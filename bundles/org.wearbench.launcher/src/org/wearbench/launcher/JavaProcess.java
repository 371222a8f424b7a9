package org.wearbench.launcher;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Another process of the launcher, on the Java that runs this one. */
final class JavaProcess {
  private final Installation installation;
  private final List<String> options = new ArrayList<>();

  JavaProcess(Installation installation) {
    this.installation = installation;
  }

  /** Tells this Java from any other. */
  static String identity() {
    return System.getProperty("java.home") + " " + System.getProperty("java.vm.version");
  }

  void add(String option) {
    options.add(option);
  }

  /** Passes on this process's options, but for those that suit only a short command. */
  void inheritOptions() {
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> !option.matches("-XX:(\\+UseSerialGC|SharedArchiveFile=.*|Tier4.*)"))
        .forEach(options::add);
  }

  /** Runs a command in the installation's folder without showing it, and returns its status. */
  int runQuietly(List<String> arguments) throws IOException {
    ProcessBuilder builder = builder().directory(installation.folder().toFile());
    builder.command().addAll(arguments);
    return waitFor(
        builder.redirectOutput(Redirect.DISCARD).redirectError(Redirect.DISCARD).start());
  }

  /** Starts a workbench that outlives this process. On Windows it has no console. */
  void startWorkbench(List<String> studies) throws IOException {
    ProcessBuilder builder = builder();
    if (Installation.WINDOWS) {
      // No name of a file has a quote there.
      studies.forEach(
          study -> builder.environment().put(WindowsArguments.VARIABLE, '"' + study + '"'));
      builder.redirectOutput(Redirect.DISCARD).redirectError(Redirect.DISCARD);
    } else {
      builder.command().addAll(studies);
      builder.inheritIO();
    }
    builder.start();
  }

  static int waitFor(Process process) throws IOException {
    try {
      return process.waitFor();
    } catch (InterruptedException stopped) {
      process.destroy();
      Thread.currentThread().interrupt();
      throw new IOException(stopped);
    }
  }

  private ProcessBuilder builder() {
    String java = Installation.WINDOWS ? "javaw.exe" : "java";
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home", ""), "bin", java).toString());
    command.addAll(options);
    command.add("-jar");
    // As the script spelt it: on Windows, the real path may have letters that java.exe loses.
    command.add(Path.of(System.getProperty("java.class.path", "")).toAbsolutePath().toString());
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().remove(WindowsArguments.VARIABLE);
    return builder;
  }
}
