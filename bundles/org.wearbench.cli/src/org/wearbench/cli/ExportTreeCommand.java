package org.wearbench.cli;

import java.nio.file.Path;
import org.wearbench.cli.Terminal.Refusal;
import org.wearbench.core.Problem;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.export.OpenPsaExport;
import org.wearbench.model.StudyResource;
import org.wearbench.report.TextPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Writes a system for other fault-tree programs. */
@Command(
    name = "export-tree",
    description = "Write a system as an Open-PSA fault tree. It never overwrites a file.")
final class ExportTreeCommand extends StudyCommand {
  @Parameters(index = "1", paramLabel = "SYSTEM", description = "The id of the system.")
  private String system = "";

  @Parameters(index = "2", paramLabel = "FILE", description = "The .xml file to write.")
  private Path target = Path.of("");

  ExportTreeCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  protected int on(StudyResource document, StudySpec study) throws Refusal {
    OutputFiles.requireAbsent(target);
    try {
      OpenPsaExport tree =
          OpenPsaExport.of(study, system, Catalogues.installed(), new ProgressPrinter(terminal));
      new OutputFiles(study).write(target, tree.document());
      terminal.out().println(TextPage.plain("Wrote " + target + "."));
      tree.notes().forEach(terminal.err()::println);
      return 0;
    } catch (Problem problem) {
      terminal.err().println(TextPage.plain(file + ": " + system + ": " + problem.text()));
      return 1;
    }
  }
}
