package org.wearbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.wearbench.cli.Terminal.Refusal;
import org.wearbench.core.data.DataSource;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.firststudy.Choices;
import org.wearbench.engine.firststudy.FirstStudy;
import org.wearbench.report.TextPage;
import org.wearbench.report.TextReport;
import org.wearbench.support.study.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a first study for a data file, and runs it. */
@Command(
    name = "new",
    description =
        "Write a first study for a data file, and print its results. It never overwrites a file.",
    sortOptions = false)
final class NewCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "STUDY", description = "The .study file to write.")
  private Path file = Path.of("");

  @Option(
      names = "--data",
      required = true,
      paramLabel = "FILE",
      description = "Readings, lives or a repair log, as text or .xlsx.")
  private Path data = Path.of("");

  @Option(names = "--threshold", paramLabel = "X", description = "The level at which a unit fails.")
  private Optional<Double> threshold = Optional.empty();

  @Option(
      names = "--failure",
      paramLabel = "evident|deferred|hidden",
      description = "How a failure comes to light.")
  private Optional<String> failure = Optional.empty();

  @Option(
      names = "--cost",
      paramLabel = "NAME=PRICE",
      description =
          "A price: inspection, preventive, corrective, downtime or repair. May be repeated.")
  private Map<String, String> costs = new TreeMap<>();

  @Option(
      names = "--study",
      paramLabel = "NAME=VALUE",
      description =
          "An attribute of the study, such as timeUnit=h or currency=EUR. May be repeated.")
  private Map<String, String> study = new TreeMap<>();

  @Option(
      names = "--read",
      paramLabel = "NAME=VALUE",
      description =
          "An attribute of the dataset, such as kind=lifetimes or sheet=2. May be repeated.")
  private Map<String, String> reading = new TreeMap<>();

  @Option(
      names = "--column",
      paramLabel = "HEADER=ROLE",
      description = "What a column holds, such as Hours=time. May be repeated.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--use",
      paramLabel = "COLUMN=VALUE",
      description =
          "A condition in service, in the unit of its column, such as DegreesC=40. May be repeated.")
  private Map<String, String> use = new TreeMap<>();

  @Option(
      names = "--model",
      paramLabel = "\"KIND NAME=VALUE...\"",
      description =
          "The process to fit, in place of the usual ones, such as gompertz or \"weibull shape=2\".")
  private Optional<String> model = Optional.empty();

  @Option(
      names = "--estimator",
      paramLabel = "\"KIND NAME=VALUE...\"",
      description = "How to fit it, such as rank-regression or weibayes.")
  private Optional<String> estimator = Optional.empty();

  @Option(
      names = "--analysis",
      paramLabel = "\"KIND NAME=VALUE...\"",
      description =
          "A further question, such as \"fleet-forecast horizon=5 period=1\". May be repeated.")
  private List<String> analyses = new ArrayList<>();

  NewCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws Refusal {
    OutputFiles.requireAbsent(file);
    FirstStudy writer = new FirstStudy(Catalogues.installed(), new ProgressPrinter(terminal));
    FirstStudy.Draft draft = writer.draft(request(), Choices.parse(model, estimator, analyses));
    try {
      draft.document().create();
      StudyResult result =
          writer
              .engine()
              .run(
                  StudySpec.of(draft.document()),
                  List.of(),
                  Runtime.getRuntime().availableProcessors(),
                  ProgressPrinter.forText(terminal));
      TextPage notes = new TextPage().heading("Written to " + file, '=');
      draft.notes().forEach(note -> notes.line(0, note));
      terminal.out().print(TextReport.of(result) + "\n" + notes);
      return terminal.problems(result);
    } catch (IOException fault) {
      throw Refusal.of(file, fault);
    }
  }

  private FirstStudy.Request request() {
    FirstStudy.Request request =
        FirstStudy.Request.of(file.toAbsolutePath(), data.toAbsolutePath())
            .withStudy(study)
            .withReading(reading)
            .withCosts(costs)
            .withUse(use)
            .withColumns(
                columns.entrySet().stream()
                    .map(column -> new DataSource.ColumnRole(column.getValue(), column.getKey()))
                    .toList());
    request = threshold.map(request::withThreshold).orElse(request);
    return failure.map(request::withFailure).orElse(request);
  }
}
