package org.wearbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.StudySpec;
import org.wearbench.model.StudyResource;
import org.wearbench.report.TextReport;

/** The command line, outside OSGi. */
public final class Main {
  private Main() {}

  /** Runs the study named after the command. */
  public static void main(String[] arguments) throws IOException {
    System.out.print(
        TextReport.of(
            new Engine(Catalogues.installed())
                .run(StudySpec.of(StudyResource.open(Path.of(arguments[1]))))));
  }
}
