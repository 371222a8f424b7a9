package org.wearbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.wearbench.cli.Terminal.Refusal;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Installed;
import org.wearbench.engine.Catalogues;
import org.wearbench.report.KindsManual;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the installed kinds, or explains one. */
@Command(name = "kinds", description = "List the installed kinds, or explain one.")
final class KindsCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    MARKDOWN
  }

  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "KIND",
      description = "The kind to explain, such as gamma.")
  private String wanted = "";

  @Option(
      names = "--format",
      paramLabel = "text|markdown",
      description = "With markdown, print a reference manual.")
  private Format format = Format.TEXT;

  KindsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws Refusal {
    Catalogue catalogue = Catalogues.installed();
    List<String> known =
        ExtensionPoint.ALL.stream()
            .flatMap(point -> catalogue.names(point).stream())
            .distinct()
            .toList();
    if (!wanted.isEmpty() && !known.contains(wanted)) {
      throw new Refusal("No kind \"" + wanted + "\" is installed. " + Names.suggest(wanted, known));
    }
    List<KindsManual.Entry> entries = new ArrayList<>();
    int status = Terminal.OK;
    for (ExtensionPoint<?> point : ExtensionPoint.ALL) {
      for (String name : catalogue.names(point)) {
        try {
          if (wanted.isEmpty() || wanted.equals(name)) {
            Installed<?> kind = catalogue.get(point, name);
            kind.warnings().forEach(terminal::problem);
            entries.add(new KindsManual.Entry(point, kind));
          }
        } catch (Problem broken) {
          terminal.problem(broken.text());
          status = Terminal.FAILED;
        }
      }
    }
    KindsManual manual = new KindsManual(entries);
    terminal
        .out()
        .print(
            format == Format.MARKDOWN
                ? manual.markdown()
                : wanted.isEmpty() ? manual.list() : manual.explanation());
    return status;
  }
}
