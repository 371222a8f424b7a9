package org.wearbench.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.wearbench.cli.Terminal.Refusal;
import org.wearbench.core.Names;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.saved.SavedResults;
import org.wearbench.model.StudyResource;
import org.wearbench.report.html.ReportDetails;
import org.wearbench.support.study.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Computes a study. */
@Command(name = "run", description = "Compute a study and print its results.", sortOptions = false)
final class RunCommand extends StudyCommand {
  @Option(
      names = "--only",
      paramLabel = "ID",
      description = "Compute this element and what it needs. May be repeated.")
  private List<String> only = new ArrayList<>();

  @Mixin private OutputOptions presentation = new OutputOptions();

  @Option(
      names = "--save",
      description = "Keep the results in the study. Without this, the study is not changed.")
  private boolean save;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Use at most N threads. The results do not depend on it.")
  private int threads = Runtime.getRuntime().availableProcessors();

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
    presentation.check(study);
    StudyResult result =
        new Engine(Catalogues.installed()).run(study, only, threads, new ProgressPrinter(terminal));
    presentation.print(result, terminal);
    int status = terminal.problems(result);
    if (save) {
      SavedResults.store(document, study, result);
      document.save();
    }
    presentation.writeFiles(
        study, result, ReportDetails.ofRun(study.author(), Catalogues.release()));
    return status;
  }
}
