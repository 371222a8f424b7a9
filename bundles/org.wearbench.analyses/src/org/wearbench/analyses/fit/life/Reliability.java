package org.wearbench.analyses.fit.life;

import java.math.BigDecimal;
import org.wearbench.analyses.Subjects;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Subject;
import org.wearbench.support.fit.LifeIntervals;
import org.wearbench.support.fit.UncertainInput;

/**
 * The reliability at chosen ages, and the ages by which chosen shares have failed, with intervals.
 */
public final class Reliability implements AnalysisKind {
  private static final Parameter AGES =
      Parameter.of(
              Parameter.Type.LIST, "ages", "Ages", "The ages at which to give the reliability.")
          .positive()
          .unit("{time}")
          .optional();
  private static final Parameter SHARES =
      Parameter.of(
              Parameter.Type.LIST,
              "shares",
              "Shares failed",
              "Gives the age by which each of these shares has failed: 0.01 is the B1 life.")
          .in(Domain.open(0, 1))
          .byDefault("0.01 0.05 0.1 0.5");

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Reliability",
        "The chance that a new unit survives to given ages, and any B life, each with the interval"
            + " of the process's estimator. The subject is a component or a system.",
        AGES,
        SHARES);
  }

  @Override
  public void validate(AnalysisTask task) {
    task.subjectId();
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    Subject subject = Subjects.of(task);
    StudyView study = task.study();

    LifeLaw law = subject.life();
    LifeIntervals life =
        new LifeIntervals(
            law,
            subject.timeStep(),
            UncertainInput.of(study, task.subjectId()).stream()
                .map(input -> input.sourceOfLife(task.subjectId()))
                .toList(),
            task.run());
    double[] ages =
        task.values().has(AGES.name()) ? task.values().list(AGES.name()) : new double[0];
    for (int i = 0; i < ages.length; i++) {
      double age = ages[i];
      result.add(
          life.with(
              Quantity.of(
                  "reliability[" + (i + 1) + "]",
                  "Reliability at " + result.units().show(age, "{time}"),
                  "",
                  law.reliabilityWithError(age)),
              each -> each.reliability(age),
              LifeIntervals.CHANCE));
    }
    for (double share : task.values().list(SHARES.name())) {
      String percent =
          BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString();
      result.add(
          life.quantile("b" + percent, "B" + percent + " life (" + percent + " % failed)", share));
    }
  }
}
