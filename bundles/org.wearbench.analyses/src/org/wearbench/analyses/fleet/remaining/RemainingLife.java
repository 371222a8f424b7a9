package org.wearbench.analyses.fleet.remaining;

import java.util.List;
import org.wearbench.analyses.Subjects;
import org.wearbench.analyses.fleet.StateRecords;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Subject;
import org.wearbench.support.filter.ServiceLog;
import org.wearbench.support.fit.FittedInput;
import org.wearbench.support.fit.LifeIntervals;
import org.wearbench.support.states.ObservedStates;

/** How long each unit in service will last, from its own history. */
public final class RemainingLife implements AnalysisKind {
  private static final Parameter PARAMETERS =
      Parameter.choice(
          "parameters",
          "Parameters",
          "Estimates takes the fitted parameters as right. Predictive averages over their"
              + " uncertainty, which widens the law and takes longer. Automatic is predictive after"
              + " a Bayesian fit, for up to 200 units.",
          "automatic",
          "estimates",
          "predictive");
  private static final Parameter CHARTS =
      Parameter.integer(
              "charts",
              "Fan charts",
              "For how many of the working units most at risk the future level is drawn.")
          .in(Domain.closed(0, 50))
          .byDefault("3");
  private static final int MOST_PREDICTED = 200;
  private static final int MOST_REMARKS = 10;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Remaining life",
        "How long each unit of a dataset will last, from its own readings or age: a table sorted by"
            + " risk, the chance of failing before a date, and a fan chart of the future level. For"
            + " one unit, give its age and level instead. The subject is a component or a system.",
        UnitSelection.AGE,
        UnitSelection.LEVEL,
        UnitSelection.READING,
        UnitSelection.UNIT,
        RiskHorizon.DATE,
        RiskHorizon.HORIZON,
        RiskHorizon.NOW,
        PARAMETERS,
        CHARTS,
        ServiceLog.LOADS,
        ServiceLog.MAINTENANCE,
        StateRecords.CONDITIONS);
  }

  @Override
  public void validate(AnalysisTask task) {
    UnitSelection.validate(task);
    RiskHorizon.validate(task.values());
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    Subject subject = Subjects.of(task);
    List<UnitInService> cases = UnitSelection.of(task, subject, result);
    List<FittedInput> fits = FittedInput.of(task.study(), task.subjectId());
    String choice = task.values().text(PARAMETERS.name());
    boolean predictive =
        choice.equals("predictive")
            || choice.equals("automatic")
                && cases.size() <= MOST_PREDICTED
                && fits.stream()
                    .anyMatch(fit -> !fit.uncertainty().posterior(1, task.run()).isEmpty());
    ModelEnsemble ensemble =
        predictive
            ? ModelEnsemble.predictive(task, subject, fits, cases.size(), result)
            : ModelEnsemble.estimate(subject, !fits.isEmpty());
    RiskHorizon deadline = RiskHorizon.of(task.values(), subject);
    List<UnitPrognosis> rows =
        new FleetPrognosis(subject, ensemble, deadline, task.run())
            .of(cases, !ServiceLog.isNamed(task.values()), result).stream()
                .sorted(UnitPrognosis.BY_RISK)
                .toList();
    result.info(ensemble.method());
    rows.stream()
        .flatMap(row -> row.remarks().stream())
        .distinct()
        .limit(MOST_REMARKS)
        .forEach(result::add);
    long late =
        rows.stream().filter(row -> !row.failed() && deadline.span(row.unit()) <= 0).count();
    if (late > 0) {
      result.warn(
          "The date is not after the last sight of "
              + Subjects.count(late, "working unit")
              + ", whose chance of failing before it is thus 0. Give a later date, or a horizon.");
    }
    FleetReport report = new FleetReport(subject, deadline, result);
    if (cases.size() == 1) {
      describeOne(
          task, subject, ensemble, predictive ? List.of() : fits, deadline, rows.get(0), result);
    } else {
      report.summarise(task.study().element(task.subjectId()).label(), rows);
    }
    if (!UnitSelection.given(task)) {
      report.tabulate(rows);
    }
    List<UnitPrognosis> drawn =
        rows.stream()
            .filter(row -> !row.failed() && row.level().isPresent() && subject.wear().isPresent())
            .limit(task.values().integer(CHARTS.name()))
            .toList();
    for (int i = 0; i < drawn.size(); i++) {
      result.add(
          new FanChart(subject, ensemble, deadline, task.run())
              .of(i == 0 ? "fan" : "fan" + (i + 1), drawn.get(i)));
    }
  }

  private static void describeOne(
      AnalysisTask task,
      Subject subject,
      ModelEnsemble ensemble,
      List<FittedInput> fits,
      RiskHorizon deadline,
      UnitPrognosis row,
      ResultBuilder result) {
    UnitInService unit = row.unit();
    result.add(Quantity.of("age", "Age", "{time}", deadline.present(unit)));
    row.level()
        .ifPresent(
            level ->
                result.add(
                    Quantity.of(
                        "level",
                        "Level",
                        "{level}",
                        ObservedStates.levelOf(subject).orElseThrow().direction().orient(level))));
    double unseen = row.failed() ? 0 : deadline.unseen(unit);
    LifeLaw law = ensemble.life(unit, task.run()).after(unseen);
    List<LifeIntervals.Source> sources =
        fits.stream()
            .filter(fit -> !row.failed())
            .map(
                fit ->
                    new LifeIntervals.Source(
                        fit.uncertainty(),
                        values ->
                            unit.outlook()
                                .apply(
                                    fit.in(task.study(), values)
                                        .model(task.subjectId(), Subject.class))
                                .life()
                                .after(unseen)))
            .toList();
    LifeIntervals life = new LifeIntervals(law, subject.timeStep(), sources, task.run());
    life.describe("remaining life", result);
    String when = deadline.phrase(result.units());
    result.add(
        life.with(
            Quantity.of("risk", "Chance of failing " + when, "", row.figures().risk()),
            each -> each.failure(deadline.span(unit)),
            LifeIntervals.CHANCE));
    String name =
        task.study().element(task.subjectId()).label()
            + (unit.name().isEmpty()
                ? " at an age of " + result.units().show(deadline.present(unit), "{time}")
                : ", " + unit.label());
    if (row.failed()) {
      result.finding(name + ": it has reached the threshold, so it has no life left.");
      return;
    }
    result
        .add(
            life.chart(
                "reliability",
                Axis.of("Time from now", "{time}"),
                Axis.of("Reliability", ""),
                life.times(),
                LifeLaw::reliability,
                LifeIntervals.CHANCE))
        .finding(
            name
                + ": the median remaining life is "
                + result.units().show(row.figures().median(), "{time}")
                + ", and the chance of failing "
                + when
                + " is "
                + FleetReport.chance(row.figures().risk())
                + ".");
    if (!sources.isEmpty()) {
      result.info(
          "The intervals show only how well the parameters are known. The unit's own life scatters"
              + " as the reliability curve shows.");
    }
  }
}
