package org.wearbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.Callable;
import org.wearbench.cli.Terminal.Refusal;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.compare.StudyChanges;
import org.wearbench.model.StudyResource;
import org.wearbench.report.TextPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Tells what changed between two studies. */
@Command(
    name = "compare",
    description =
        "List what changed between two studies: data, models, prices, saved results and the decision. It computes nothing, and needs no plug-ins.")
final class CompareCommand implements Callable<Integer> {
  /** How git names the version of a file that is added or deleted. */
  private static final Set<String> NO_FILE = Set.of("/dev/null", "\\dev\\null", "nul");

  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "OLD", description = "The earlier .study file.")
  private Path older = Path.of("");

  @Parameters(index = "1", paramLabel = "NEW", description = "The later one.")
  private Path newer = Path.of("");

  CompareCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws Refusal {
    StudyChanges changes =
        StudyChanges.between(
            open(older), open(newer), Catalogues.installed(), new ProgressPrinter(terminal));
    TextPage page = new TextPage();
    changes
        .byTopic()
        .forEach(
            (topic, texts) -> {
              page.heading(topic.title(), '-');
              texts.forEach(text -> page.line(2, text));
            });
    terminal.out().print(page.blank().line(0, changes.summary()));
    return changes.differ() ? Terminal.FAILED : Terminal.OK;
  }

  private static StudySpec open(Path file) throws Refusal {
    try {
      return NO_FILE.contains(file.toString())
          ? new StudySpec(Spec.empty(""), file)
          : StudySpec.of(StudyResource.open(file));
    } catch (IOException fault) {
      throw Refusal.of(file, fault);
    }
  }
}
