package org.wearbench.analyses.fit.backtest;

import java.util.List;
import java.util.Optional;
import org.wearbench.analyses.Subjects;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.result.ResultBuilder;

/**
 * Leaves each unit out in turn, fits on the rest, and predicts its later readings and its failure
 * from its earlier ones.
 */
public final class Backtest implements AnalysisKind {
  private static final Parameter CONFIDENCE =
      Parameter.number(
              "confidence",
              "Level of intervals",
              "The share of the later readings that the prediction intervals should hold.")
          .in(Domain.closed(0.5, 0.99))
          .byDefault("0.9");
  private static final Parameter FOLDS =
      Parameter.integer(
              "folds",
              "Most fits",
              "With more units than this, they are left out in so many groups instead of one by one.")
          .in(Domain.closed(2, 10_000))
          .byDefault("100");
  private static final Parameter TOLERANCE =
      Parameter.number(
              "tolerance",
              "Tolerance of dates",
              "In the replay of a policy, an inspection moves to the nearest reading if that is within this time.")
          .in(Domain.NON_NEGATIVE)
          .unit("{time}")
          .byDefault("0");
  private static final int LEAST_UNITS = 3;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Backtest",
        "Would it have worked? Leaves each unit out in turn, fits on the rest, and predicts its later readings and its failure from its earlier ones. The subject is a process, a component, or a policy, which is also replayed on the recorded paths.",
        CONFIDENCE,
        FOLDS,
        TOLERANCE);
  }

  @Override
  public void validate(AnalysisTask task) {
    task.subjectId();
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    StudyView study = task.study();
    String process =
        Subjects.behind(study, task.subjectId(), "process")
            .filter(id -> study.model(id, Fit.class).model().as(Degradation.class).isPresent())
            .orElseThrow(
                () ->
                    new Problem(
                        "subject",
                        "A backtest predicts readings, so it needs a degradation process, or a component or policy that rests on one. Name another subject."));
    Optional<String> component = Subjects.behind(study, task.subjectId(), "component");
    CrossValidationFolds folds =
        new CrossValidationFolds(task, process, component, task.values().integer(FOLDS.name()));
    if (folds.refits() && folds.units().size() < LEAST_UNITS) {
      throw new Problem(
          "dataset",
          "A backtest needs at least "
              + LEAST_UNITS
              + " units with two readings each, so that the others can stand in for the one left out, and there "
              + (folds.units().size() == 1 ? "is 1" : "are " + folds.units().size())
              + ". Add units.");
    }
    List<HeldOutUnit> units = folds.fit(result);
    double confidence = task.values().number(CONFIDENCE.name());
    String label = study.element(component.orElse(process)).label();
    new ReadingForecasts(units, confidence, folds.direction(), folds.refits(), task.run())
        .describe(label, result);
    if (component.isPresent()) {
      FailureForecasts.describe(units, confidence, task.run(), result);
    } else {
      result.info("To test the predictions of failure too, name a component as the subject.");
    }
    if (study.element(task.subjectId()).type().equals("policy")) {
      ReplayReport.describe(
          study.element(task.subjectId()).label(),
          study.model(task.subjectId(), Solution.class),
          units,
          task.values().number(TOLERANCE.name()),
          task.run(),
          result);
    }
  }
}
