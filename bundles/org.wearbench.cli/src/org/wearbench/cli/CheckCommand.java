package org.wearbench.cli;

import org.wearbench.core.result.Message;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.StudySpec;
import org.wearbench.model.StudyResource;
import org.wearbench.report.TextPage;
import org.wearbench.support.study.StudyResult;
import picocli.CommandLine.Command;

/** Validates a study. */
@Command(
    name = "check",
    description = "Find the problems of a study, without optimising or simulating.")
final class CheckCommand extends StudyCommand {
  CheckCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  protected int on(StudyResource document, StudySpec study) {
    StudyResult checked =
        new Engine(Catalogues.installed()).check(study, new ProgressPrinter(terminal));
    Terminal.named(checked, Message.Severity.WARNING)
        .forEach(text -> terminal.problem("warning: " + text));
    int status = terminal.problems(checked);
    if (status == Terminal.OK) {
      int count = checked.elements().size();
      terminal
          .out()
          .println(
              TextPage.plain(
                  file + ": no problems in " + count + (count == 1 ? " element." : " elements.")));
    }
    return status;
  }
}
