package org.wearbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.wearbench.cli.Terminal.Refusal;
import org.wearbench.engine.StudySpec;
import org.wearbench.model.StudyResource;
import picocli.CommandLine.Parameters;

/** A command that works on an existing study. */
abstract class StudyCommand implements Callable<Integer> {
  protected final Terminal terminal;

  @Parameters(index = "0", paramLabel = "STUDY", description = "The .study file.")
  protected Path file = Path.of("");

  StudyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /**
   * Does the work, and returns the exit status. An {@link IOException} is taken to concern the
   * study's file.
   */
  protected abstract int on(StudyResource document, StudySpec study) throws IOException, Refusal;

  @Override
  public final Integer call() throws Refusal {
    try {
      StudyResource document = StudyResource.open(file);
      return on(document, StudySpec.of(document));
    } catch (IOException fault) {
      throw Refusal.of(file, fault);
    }
  }
}
