package org.wearbench.analyses.fleet.advice;

import java.util.List;
import java.util.stream.DoubleStream;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.data.Readings;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.RandomStream;
import org.wearbench.support.filter.FilteredHistory;
import org.wearbench.support.fit.FittedInput;

/** Reports the assumptions behind an analysis of units in service. */
final class ServiceAssumptions {
  /** A gauge that rounds may show the same figure several times running. */
  private static final int TRIALS = 16;

  private ServiceAssumptions() {}

  static void add(AnalysisTask task, Subject subject, List<Readings> units, ResultBuilder result) {
    List<FittedInput> fitted = FittedInput.of(task.study(), task.subjectId());
    if (!fitted.isEmpty()) {
      result.info(
          "The fitted parameters are taken as certain. The analysis remaining-life shows what their"
              + " uncertainty adds.");
    }
    boolean gaugeError = subject.wear().filter(ServiceAssumptions::hasGaugeError).isPresent();
    if (subject.as(FilteredHistory.Source.class).isEmpty()) {
      if (gaugeError) {
        result.warn(
            "The process has a gauge error, but the component has no sensor, so the policy is"
                + " costed on exact levels and applied to each last reading at face value. Give the"
                + " component a gaussian sensor with that error to decide on the filtered level.");
      }
      return;
    }
    if (!gaugeError
        && fitted.stream()
            .anyMatch(
                input ->
                    task.dataset().filter(task.study().inputs(input.id())::contains).isPresent())) {
      result.warn(
          "The process was fitted to these same readings as if they were true levels, so the"
              + " sensor's noise counts twice. Fit it to exact levels, or give it a gauge error"
              + " where it takes one.");
    }
    if (units.stream().anyMatch(unit -> !unit.covariates().byName().isEmpty())) {
      result.warn(
          "The filter follows the process at its conditions of use, and ignores the covariates of"
              + " these units.");
    }
  }

  /** Whether the process itself says that two readings of one level may differ. */
  static boolean hasGaugeError(Wear wear) {
    RandomStream random = new RandomStream(0);
    double level =
        Double.isFinite(wear.threshold()) ? (wear.start() + wear.threshold()) / 2 : wear.start();
    return DoubleStream.generate(() -> wear.process().reading(level, random))
            .limit(TRIALS)
            .distinct()
            .count()
        > 1;
  }
}
