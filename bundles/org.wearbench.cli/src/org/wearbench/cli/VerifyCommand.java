package org.wearbench.cli;

import org.wearbench.engine.Catalogues;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.review.Verification;
import org.wearbench.model.StudyResource;
import org.wearbench.report.TextPage;
import picocli.CommandLine.Command;

/** Computes a study again, and lists where its saved results differ. */
@Command(
    name = "verify",
    description = "Compute a study again, and list where its saved results differ.")
final class VerifyCommand extends StudyCommand {
  VerifyCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  protected int on(StudyResource document, StudySpec study) {
    Verification verification =
        Verification.of(
            study,
            Catalogues.installed(),
            Runtime.getRuntime().availableProcessors(),
            new ProgressPrinter(terminal));
    TextPage page = new TextPage();
    verification
        .differences()
        .forEach(
            difference ->
                page.line(
                    0,
                    (difference.id().isEmpty() ? "" : difference.id() + ": ") + difference.text()));
    verification.notes().forEach(note -> page.line(0, note));
    terminal.out().print(page.line(0, verification.summary()));
    if (!verification.passed()) {
      terminal.problem(file + " is not verified.");
    }
    return verification.passed() ? Terminal.OK : Terminal.FAILED;
  }
}
