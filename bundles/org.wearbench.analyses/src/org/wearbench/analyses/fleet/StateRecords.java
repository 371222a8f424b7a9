package org.wearbench.analyses.fleet;

import java.util.List;
import java.util.Optional;
import org.wearbench.analyses.Subjects;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.Readings;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.subject.Subject;
import org.wearbench.support.states.ObservedStates;

/** Finds the units of a component with states in the data that an analysis names. */
public final class StateRecords {
  /** The parameter that names a table of logged conditions. */
  public static final Parameter CONDITIONS =
      Parameter.of(
              Parameter.Type.REFERENCE,
              "conditions",
              "Record of conditions",
              "For a graded component whose table of grades does not hold them: a table of unit, month and each covariate. Left out, it is the covariateData of the process.",
              "dataset")
          .optional();

  private StateRecords() {}

  /** The history of each unit; empty unless the subject has states and the data record them. */
  public static Optional<List<Readings>> of(AnalysisTask task, Subject subject, Dataset data) {
    return subject
        .as(ObservedStates.class)
        .flatMap(states -> states.histories(data, conditions(task)));
  }

  private static Optional<Dataset> conditions(AnalysisTask task) {
    StudyView study = task.study();
    return task.values()
        .optionalText(CONDITIONS.name())
        .or(
            () ->
                Subjects.behind(study, task.subjectId(), "process")
                    .map(process -> study.element(process).attribute("covariateData").strip())
                    .filter(id -> !id.isEmpty()))
        .map(id -> study.model(id, Dataset.class));
  }
}
