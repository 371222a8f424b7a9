package org.wearbench.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Opens the workbench, and opens it again when it asks for a restart. */
final class WorkbenchStart {
  /** Set in a process that was started for the workbench alone. */
  private static final String OWN_PROCESS = "wearbench.ownProcess";

  private final Installation installation;

  WorkbenchStart(Installation installation) {
    this.installation = installation;
  }

  static boolean isStudy(String argument) {
    return argument.toLowerCase(Locale.ROOT).endsWith(".study");
  }

  int open(Optional<String> study) throws IOException {
    List<String> studies = new ArrayList<>();
    if (study.isPresent()) {
      Path file = Path.of(study.get());
      if (!Files.isRegularFile(file)) {
        throw new StartFailure(file + ": There is no such file. Check its name and folder.");
      }
      studies.add(file.toAbsolutePath().toString());
    }
    if (!Installation.WINDOWS
        && !Installation.MAC
        && variable("DISPLAY").or(() -> variable("WAYLAND_DISPLAY")).isEmpty()) {
      throw new StartFailure(
          "There is no display for the workbench. Use \"wearbench run STUDY\", which needs none.");
    }
    String workspace = workspace();
    Equinox equinox = Equinox.prepared(installation);
    if (Installation.WINDOWS && !Boolean.getBoolean(OWN_PROCESS)) {
      // The console of a double click closes when this process ends.
      return startOwnProcess(studies);
    }
    int status = equinox.run("org.wearbench.ui.workbench", workspace, studies);
    return status == Equinox.RESTART ? startOwnProcess(List.of()) : status;
  }

  private int startOwnProcess(List<String> studies) throws IOException {
    JavaProcess process = new JavaProcess(installation);
    process.inheritOptions();
    if (!Boolean.getBoolean(OWN_PROCESS)) {
      process.add("-D" + OWN_PROCESS + "=true");
    }
    if (Installation.MAC) {
      // The java command takes this one for itself, so it is not among the inherited.
      process.add("-XstartOnFirstThread");
    }
    process.startWorkbench(studies);
    return 0;
  }

  private static String workspace() throws StartFailure {
    String home =
        variable(Installation.WINDOWS ? "USERPROFILE" : "HOME")
            .orElse(System.getProperty("user.home", ""));
    String folder = variable("WEARBENCH_WORKSPACE").orElse(Path.of(home, "Wearbench").toString());
    Path whole = Path.of(folder).toAbsolutePath();
    // Equinox would cut the path there, and use whichever folder the rest names.
    if (whole.toString().contains("#")) {
      throw new StartFailure(
          "Eclipse cannot keep its workspace in "
              + whole
              + ", because of the #. Set WEARBENCH_WORKSPACE to a folder of yours that has none.");
    }
    return folder;
  }

  private static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
  }
}
