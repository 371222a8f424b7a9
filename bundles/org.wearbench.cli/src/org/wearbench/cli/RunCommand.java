package org.wearbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wearbench.cli.Terminal.Refusal;
import org.wearbench.core.Names;
import org.wearbench.core.result.StudyResult;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.documents.SavedResults;
import org.wearbench.model.StudyResource;
import org.wearbench.report.HtmlReport;
import org.wearbench.report.JsonReport;
import org.wearbench.report.TextReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Computes a study. */
@Command(name = "run", description = "Compute a study and print its results.", sortOptions = false)
final class RunCommand extends StudyCommand {
  enum Format {
    TEXT,
    JSON
  }

  @Option(
      names = "--only",
      paramLabel = "ID",
      description = "Compute this element and what it needs. May be repeated.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "text|json",
      description = "How to print the results. The default is text.")
  private Format format = Format.TEXT;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write a report, as one HTML file.")
  private Optional<Path> report = Optional.empty();

  @Option(
      names = "--files",
      paramLabel = "FOLDER",
      description = "Also write each table as CSV and each chart as SVG.")
  private Optional<Path> files = Optional.empty();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Use at most N threads. The results do not depend on it.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--save",
      description = "Keep the results in the study. Without this, the study is not changed.")
  private boolean save;

  RunCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  protected int on(StudyResource document, StudySpec study) throws IOException, Refusal {
    if (threads < 1) {
      throw new Refusal("--threads must be 1 or more.");
    }
    List<String> ids = study.elements().stream().map(Spec::id).toList();
    for (String id : only) {
      if (!ids.contains(id)) {
        throw new Refusal(
            "--only: the study has no element \"" + id + "\". " + Names.suggest(id, ids));
      }
    }
    Outputs outputs = new Outputs(study);
    if (report.isPresent()) {
      outputs.requireWritable(report.get());
    }
    StudyResult result =
        new Engine(Catalogues.installed()).run(study, only, threads, new Progress(terminal));
    if (format == Format.JSON) {
      JsonReport.write(result, terminal.out());
    } else {
      terminal.out().print(TextReport.of(result));
      terminal.out().flush();
    }
    int status = terminal.problems(result);
    if (save) {
      SavedResults.store(document, study, result);
      document.save();
    }
    if (report.isPresent()) {
      outputs.write(report.get(), HtmlReport.of(result));
    }
    if (files.isPresent()) {
      outputs.export(result, files.get());
    }
    return status;
  }
}
