package org.wearbench.cli;

import java.io.IOException;
import org.wearbench.cli.Terminal.Refusal;
import org.wearbench.core.Problem;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.saved.SavedResults;
import org.wearbench.model.StudyResource;
import org.wearbench.report.html.ReportDetails;
import org.wearbench.support.study.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints the results that are saved in a study. */
@Command(
    name = "show",
    description = "Print the results saved in a study. It needs neither its plug-ins nor its data.",
    sortOptions = false)
final class ShowCommand extends StudyCommand {
  @Mixin private OutputOptions presentation = new OutputOptions();

  ShowCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  protected int on(StudyResource document, StudySpec study) throws IOException, Refusal {
    SavedResults saved = SavedResults.of(study);
    if (saved.isEmpty()) {
      throw new Problem(file + " has no saved results. Save them with \"wearbench run --save\".");
    }
    presentation.check(study);
    StudyResult result = saved.marked();
    presentation.print(result, terminal);
    presentation.writeFiles(study, result, ReportDetails.ofSaved(study.author(), saved.releases()));
    return terminal.problems(result);
  }
}
