package org.wearbench.launcher;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;

/** Chooses among the workbench, the p2 director and the command line. */
public final class Launcher {
  private static final int REFUSED = 2;

  private Launcher() {}

  /** Runs what the arguments ask for, and ends the process with its status. */
  public static void main(String[] given) {
    int status = REFUSED;
    try {
      status = run(WindowsArguments.orElse(List.of(given)));
    } catch (StartFailure failure) {
      refuse(String.valueOf(failure.getMessage()));
    } catch (InvalidPathException name) {
      refuse(name.getInput() + ": This is not a possible name for a file. Check its spelling.");
    } catch (IOException fault) {
      refuse(
          "Wearbench could not start: " + fault + ". Check the rights and the free space there.");
    }
    System.exit(status);
  }

  private static int run(List<String> arguments) throws IOException {
    Installation installation = Installation.ofThisJar();
    if (arguments.isEmpty() || WorkbenchStart.isStudy(arguments.get(0))) {
      if (arguments.size() > 1) {
        throw new StartFailure(
            "The command comes first, as in \"wearbench run STUDY\". See \"wearbench --help\".");
      }
      Optional<String> study = arguments.stream().findFirst();
      return new WorkbenchStart(installation).open(study);
    }
    if (arguments.equals(List.of("associate"))) {
      return StudyAssociation.register(installation.folder());
    }
    Equinox equinox = Equinox.prepared(installation);
    return arguments.get(0).equals("p2")
        ? equinox.run(
            "org.eclipse.equinox.p2.director", "@none", arguments.subList(1, arguments.size()))
        : equinox.run("org.wearbench.cli.app", "@none", arguments);
  }

  private static void refuse(String why) {
    System.err.println("wearbench: " + why);
  }
}
