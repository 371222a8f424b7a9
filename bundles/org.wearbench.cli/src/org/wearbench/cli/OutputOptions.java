package org.wearbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.wearbench.cli.Terminal.Refusal;
import org.wearbench.engine.StudySpec;
import org.wearbench.report.JsonReport;
import org.wearbench.report.TextReport;
import org.wearbench.report.html.HtmlReport;
import org.wearbench.report.html.ReportDetails;
import org.wearbench.support.study.StudyResult;
import picocli.CommandLine.Option;

/** The options that say how results are to be given. */
final class OutputOptions {
  enum Format {
    TEXT,
    JSON
  }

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

  /** Refuses, before any work, a report that could not be written after it. */
  void check(StudySpec study) throws Refusal {
    if (report.isPresent()) {
      new OutputFiles(study).requireWritable(report.get());
    }
  }

  void print(StudyResult result, Terminal terminal) throws IOException {
    if (format == Format.JSON) {
      JsonReport.write(result, terminal.out());
    } else {
      terminal.out().print(TextReport.of(result));
      terminal.out().flush();
    }
  }

  void writeFiles(StudySpec study, StudyResult result, ReportDetails details) throws Refusal {
    OutputFiles outputs = new OutputFiles(study);
    if (report.isPresent()) {
      outputs.write(report.get(), HtmlReport.of(result, details));
    }
    if (files.isPresent()) {
      outputs.export(result, files.get());
    }
  }
}
