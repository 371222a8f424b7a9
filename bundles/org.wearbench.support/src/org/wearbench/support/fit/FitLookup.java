package org.wearbench.support.fit;

import java.util.List;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.process.ProcessKind;

/** Finds the fit that an analysis of one kind of process is about. */
public final class FitLookup {
  private FitLookup() {}

  /**
   * The fit of the process that an analysis names as its subject, directly or through a component.
   *
   * @param name the name of the kind, for the message
   * @throws Problem if the subject is of another kind
   */
  public static Fit named(AnalysisTask task, Class<? extends ProcessKind> kind, String name) {
    ElementInfo subject = task.study().element(task.subjectId());
    if (List.of("process", "component").contains(subject.type())) {
      Fit fit =
          task.study()
              .model(
                  subject.type().equals("process") ? subject.id() : subject.attribute("process"),
                  Fit.class);
      if (fit.kind().as(kind).isPresent()) {
        return fit;
      }
    }
    throw new Problem(
        "subject",
        "This analysis needs a "
            + name
            + " process, or a component made from one. Name one as its subject.");
  }

  /**
   * The data of a fit.
   *
   * @throws Problem if its process names none
   */
  public static Dataset data(Fit fit) {
    return fit.data()
        .orElseThrow(
            () ->
                new Problem("subject", "This analysis needs data. Name a dataset in the process."));
  }
}
