package org.wearbench.cli;

import java.io.PrintWriter;
import picocli.CommandLine;

/** The command line. Results go to standard output; progress and problems go to standard error. */
public final class Main {
  private Main() {}

  /** Runs a command outside OSGi, with the kinds on the class path. */
  public static void main(String[] arguments) {
    System.exit(execute(arguments));
  }

  /** Runs a command on the standard streams, and returns its exit status. */
  static int execute(String[] arguments) {
    return execute(StandardStreams.output(), StandardStreams.error(), arguments);
  }

  /** Runs a command, and returns its exit status. */
  public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    Terminal terminal = new Terminal(out, err);
    CommandLine commands =
        new CommandLine(new RootCommand())
            .addSubcommand(new RunCommand(terminal))
            .addSubcommand(new NewCommand(terminal))
            .addSubcommand(new CheckCommand(terminal))
            .addSubcommand(new ShowCommand(terminal))
            .addSubcommand(new VerifyCommand(terminal))
            .addSubcommand(new ExportCommand(terminal))
            .addSubcommand(new ExportTreeCommand(terminal))
            .addSubcommand(new CompareCommand(terminal))
            .addSubcommand(new KindsCommand(terminal))
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler(
                (fault, typed) -> {
                  terminal.problem(
                      fault.getMessage()
                          + ". See \""
                          + fault.getCommandLine().getCommandSpec().qualifiedName()
                          + " --help\".");
                  return Terminal.REFUSED;
                })
            .setExecutionExceptionHandler((fault, command, parsed) -> terminal.refuse(fault));
    int status = commands.execute(arguments);
    if (out.checkError()) {
      terminal.problem("The results could not all be written to standard output.");
      return Math.max(status, Terminal.FAILED);
    }
    return status;
  }
}
