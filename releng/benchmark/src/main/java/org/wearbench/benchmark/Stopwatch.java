package org.wearbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.StudySpec;
import org.wearbench.model.StudyResource;
import org.wearbench.support.study.StudyResult;

/** Prints the seconds that whole runs of a study take, once warm. */
public final class Stopwatch {
  private static final double WARM_UP_SECONDS = 3;
  private static final int RUNS = 3;
  private static final Pattern THRESHOLD = Pattern.compile("(?<= threshold=\")[^\"]+");

  private Stopwatch() {}

  /**
   * Takes a study and, to time an edit in place of a whole run, the text of an attribute whose
   * number is to change, such as {@code preventive="500}.
   */
  public static void main(String[] arguments) throws IOException {
    Path file = Path.of(arguments[0]);
    String text = Files.readString(file);
    boolean editing = arguments.length > 1;
    Engine kept = new Engine(Catalogues.installed());
    double warmed = 0;
    for (int run = 1, timed = 0; timed < RUNS; run++) {
      long start = System.nanoTime();
      String version =
          editing ? text.replace(arguments[1], arguments[1] + "." + run + "1") : nudged(text, run);
      StudyResult result =
          (editing ? kept : new Engine(Catalogues.installed()))
              .run(StudySpec.of(StudyResource.parse(version, file)));
      double seconds = (System.nanoTime() - start) / 1e9;
      if (result.failed()) {
        throw new IllegalStateException(file + " fails. Run it to see why.");
      }
      if (warmed >= WARM_UP_SECONDS) {
        System.out.println(seconds);
        timed++;
      }
      warmed += seconds;
    }
  }

  /** Slightly different thresholds in each run, so that no table made for an earlier one serves. */
  private static String nudged(String study, int run) {
    return THRESHOLD
        .matcher(study)
        .replaceAll(found -> "" + Double.parseDouble(found.group()) * (1 + 1e-12 * run));
  }
}
