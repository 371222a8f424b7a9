package org.wearbench.analyses.fleet.advice;

import java.util.List;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.process.GaugeError;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Subject;
import org.wearbench.support.filter.FilteredHistory;
import org.wearbench.support.fit.FittedInput;

/** Reports the assumptions behind an analysis of units in service. */
final class ServiceAssumptions {

  private ServiceAssumptions() {}

  static void add(AnalysisTask task, Subject subject, ResultBuilder result) {
    List<FittedInput> fitted = FittedInput.of(task.study(), task.subjectId());
    if (!fitted.isEmpty()) {
      result.info(
          "The fitted parameters are taken as certain. The analysis remaining-life shows what their"
              + " uncertainty adds.");
    }
    if (subject.as(FilteredHistory.Source.class).isPresent()
        && subject.wear().flatMap(wear -> wear.process().as(GaugeError.class)).isEmpty()
        && fitted.stream()
            .anyMatch(
                input ->
                    task.dataset().filter(task.study().inputs(input.id())::contains).isPresent())) {
      result.warn(
          "The process was fitted to these same readings as if they were true levels, so the"
              + " sensor's noise counts twice. Fit it to exact levels, or give it a gauge error"
              + " where it takes one.");
    }
  }
}
