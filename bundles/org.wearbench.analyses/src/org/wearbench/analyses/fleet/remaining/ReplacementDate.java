package org.wearbench.analyses.fleet.remaining;

import java.util.List;
import org.wearbench.analyses.Subjects;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Grids;
import org.wearbench.support.filter.ServiceLog;
import org.wearbench.support.fit.FittedInput;
import org.wearbench.support.fit.LifeIntervals;
import org.wearbench.support.fit.PredictiveLife;

/**
 * The date that minimises the expected loss of missing the failure: the mean, the median or a
 * quantile of the predictive life (Paroissin 2015, 4.1.3, whose quantile is of the complementary
 * order).
 */
public final class ReplacementDate implements AnalysisKind {
  private static final Parameter LATE =
      Parameter.number(
              "late",
              "Loss when late",
              "The loss for each unit of time by which the replacement follows the failure.")
          .positive()
          .unit("{money}/{time}")
          .optional();
  private static final Parameter EARLY =
      Parameter.number(
              "early",
              "Loss when early",
              "The loss for each unit of time of life that the replacement throws away.")
          .positive()
          .unit("{money}/{time}")
          .optional();

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Replacement date",
        "When to replace one unit, allowing for how poorly the parameters are known: under squared"
            + " loss, absolute loss, and different losses for being late and early. The unit is"
            + " new, unless an age and a level, or one unit of a dataset, are given.",
        LATE,
        EARLY,
        UnitSelection.AGE,
        UnitSelection.LEVEL,
        UnitSelection.READING,
        UnitSelection.UNIT,
        ServiceLog.LOADS,
        ServiceLog.MAINTENANCE);
  }

  @Override
  public void validate(AnalysisTask task) {
    UnitSelection.validate(task);
    if (task.values().has(LATE.name()) != task.values().has(EARLY.name())) {
      throw new Problem(
          task.values().has(LATE.name()) ? EARLY.name() : LATE.name(),
          "The losses for being late and early go together. Give both, or neither.");
    }
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    Subject subject = Subjects.of(task);
    boolean inService =
        UnitSelection.given(task)
            || task.dataset().isPresent()
            || task.values().has(UnitSelection.UNIT.name());
    List<UnitInService> cases =
        inService ? UnitSelection.of(task, subject, result) : List.of(UnitInService.aged("", 1, 0));
    if (cases.size() > 1) {
      throw new Problem(
          UnitSelection.UNIT.name(),
          "The data hold " + cases.size() + " units in service. Name one with the parameter unit.");
    }
    UnitInService unit = cases.get(0);
    ModelEnsemble ensemble =
        ModelEnsemble.predictive(
            task, subject, FittedInput.of(task.study(), task.subjectId()), 1, result);
    PredictiveLife life = ensemble.averaged(unit, task.run());
    Quantity mean = life.shownMean("squaredLoss", "Replace after (squared loss: the mean)", result);
    Quantity chosen =
        life.shownQuantile("absoluteLoss", "Replace after (absolute loss: the median)", 0.5);
    String from = inService ? " from now" : "";
    result.add(mean).add(chosen).info(ensemble.method());
    if (Double.isInfinite(mean.value())) {
      result.info("The mean life is infinite, so squared loss gives no date.");
    }
    if (task.values().has(LATE.name())) {
      chosen =
          life.shownQuantile(
              "asymmetricLoss",
              "Replace after (losses for being late and early)",
              1 / (1 + task.values().number(LATE.name()) / task.values().number(EARLY.name())));
      result.add(chosen);
    } else {
      result.info(
          "Being late is taken to cost as much as being early. If it costs more, give late and"
              + " early: the date then comes sooner.");
    }
    double date = chosen.value();
    String label = task.study().element(task.subjectId()).label();
    if (date == 0 || Double.isInfinite(date)) {
      result.finding(
          label
              + (date == 0
                  ? ": replace " + unit.label() + " now."
                  : ": no date of replacement pays, since the unit may well never fail."));
      return;
    }
    double[] times = new LifeIntervals(life, 0, List.of(), task.run()).times();
    result
        .finding(
            label
                + ": replace "
                + (inService ? unit.label() : "a new unit")
                + " after "
                + result.units().show(date, "{time}")
                + from
                + "; the chance that it fails first is "
                + Digits.percent(life.failure(date))
                + ".")
        .add(
            Chart.of(
                "reliability",
                "Predictive reliability",
                Axis.of(inService ? "Time from now" : "Age", "{time}"),
                Axis.of("Reliability", ""),
                Layer.line("Reliability", times, Grids.map(times, life::reliability)),
                Layer.marker("Replacement", date, life.reliability(date))));
  }
}
