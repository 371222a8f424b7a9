package org.wearbench.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.wearbench.engine.Catalogues;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The top of the command line, which holds the help and the version. */
@Command(
    name = "wearbench",
    mixinStandardHelpOptions = true,
    versionProvider = RootCommand.Version.class,
    scope = CommandLine.ScopeType.INHERIT,
    synopsisSubcommandLabel = "[STUDY | COMMAND]",
    description = {
      "From inspection data to a maintenance decision.",
      "Without a command, opens the workbench."
    },
    footer = {
      "",
      "Exit status: 0 when all is well; 1 if an element fails, or results or studies differ; 2 for a wrong call or a study that cannot be read."
    })
final class RootCommand {
  /** The name and the release. */
  @NonNullByDefault({})
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Wearbench " + Catalogues.release()};
    }
  }
}
