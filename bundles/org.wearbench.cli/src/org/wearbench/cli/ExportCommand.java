package org.wearbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.wearbench.cli.Terminal.Refusal;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.export.ReviewCopy;
import org.wearbench.engine.export.SourceFile;
import org.wearbench.model.StudyResource;
import org.wearbench.report.TextPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Writes a study for a reviewer. */
@Command(
    name = "export",
    description =
        "Write a copy for review, with the data and the results inside. It never overwrites a file.")
final class ExportCommand extends StudyCommand {
  @Parameters(index = "1", paramLabel = "COPY", description = "The .study file to write.")
  private Path target = Path.of("");

  ExportCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  protected int on(StudyResource document, StudySpec study) throws IOException, Refusal {
    OutputFiles.requireAbsent(target);
    ReviewCopy copy =
        ReviewCopy.of(
            document,
            target.toAbsolutePath(),
            Catalogues.installed(),
            Runtime.getRuntime().availableProcessors(),
            new ProgressPrinter(terminal));
    try {
      copy.document().create();
    } catch (IOException fault) {
      throw Refusal.of(target, fault);
    }
    TextPage page = new TextPage().line(0, "Wrote " + target + ", with its data and results.");
    copy.contents().forEach(line -> page.line(2, line));
    terminal.out().print(page);
    SourceFile.of(study).stream()
        .filter(SourceFile::outside)
        .forEach(source -> terminal.problem("warning: " + source.warning()));
    return terminal.problems(copy.result());
  }
}
