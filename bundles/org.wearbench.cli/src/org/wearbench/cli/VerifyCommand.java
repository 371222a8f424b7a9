package org.wearbench.cli;

import java.util.List;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.review.Agreement;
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
    for (Agreement agreement :
        List.of(Agreement.WITHIN_ERROR, Agreement.SUPERSEDED, Agreement.DIFFERS)) {
      verification.discrepancies(agreement).forEach(each -> page.line(0, each.line()));
      page.blank();
    }
    if (!verification.recommendation().isEmpty()) {
      page.line(0, "The fresh computation concludes:");
      verification.recommendation().forEach(finding -> page.line(2, finding));
      page.blank();
    }
    verification.notes().forEach(note -> page.line(0, note));
    terminal.out().print(page.line(0, verification.summary()));
    if (!verification.passed()) {
      terminal.problem(file + " is not verified.");
    }
    return verification.passed() ? Terminal.OK : Terminal.FAILED;
  }
}
