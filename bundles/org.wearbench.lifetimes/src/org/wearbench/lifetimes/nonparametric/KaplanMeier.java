package org.wearbench.lifetimes.nonparametric;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.data.LifetimeData;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.life.FailureModes;
import org.wearbench.core.life.ProbabilityPaper;
import org.wearbench.core.life.ProbabilityPlot;
import org.wearbench.core.life.SurvivalEstimate;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;

/** Reliability from lifetimes, without a model. */
public final class KaplanMeier implements AnalysisKind {
  private static final int MOST_ROWS = 2000;

  /**
   * An estimate that falls exactly to a half reaches the median, whatever the rounding of its
   * product.
   */
  private static final double ROUNDING = 1e-12;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Kaplan–Meier estimate",
        "Reliability from a dataset of lifetimes without any model, with Weibull and lognormal probability plots. Failures known only within intervals get Turnbull's estimate.",
        FailureModes.MODE);
  }

  @Override
  public void validate(AnalysisTask task) {
    task.data().require(LifetimeData.class, "lifetimes");
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    LifetimeData written = task.data().require(LifetimeData.class, "lifetimes");
    LifetimeData data = FailureModes.select(written, task.values());
    SurvivalEstimate survival = SurvivalEstimate.of(data, task.run());
    FailureModes.unassigned(written, task.values()).ifPresent(result::add);
    result
        .add(
            Quantity.of(
                "units",
                "Units",
                "",
                data.lives().stream().mapToLong(LifetimeData.Life::count).sum()))
        .add(
            Quantity.of(
                "failures",
                "Failures",
                "",
                data.lives().stream()
                    .filter(LifetimeData.Life::failed)
                    .mapToLong(LifetimeData.Life::count)
                    .sum()))
        .add(table(survival))
        .add(survival.chart(Optional.empty()));
    quantile(survival, "medianLife", "Median life", 0.5, result);
    quantile(survival, "b10", "B10 life (10 % failed)", 0.1, result);
    if (survival.steps().isEmpty()) {
      result.warn(
          "No unit has failed, so the estimate stays at 1 up to the greatest age observed.");
      return;
    }
    for (ProbabilityPaper paper : List.of(ProbabilityPaper.WEIBULL, ProbabilityPaper.LOGNORMAL)) {
      result.add(new ProbabilityPlot(paper).points("Data", survival.points()).chart());
    }
    result.info(
        survival.dated()
            ? "Standard errors are Greenwood's, and the 95 % intervals are formed on ln(−ln R)."
            : "Some failures have no date, so this is Turnbull's estimate. It does not say where within each interval the fall lies, and has no standard errors.");
    if (!survival.settled()) {
      result.warn(
          "Turnbull's iteration was stopped before it settled, so the heights of single steps are rough.");
    }
    double firstEntry = data.lives().stream().mapToDouble(LifetimeData.Life::entry).min().orElse(0);
    if (firstEntry > 0) {
      result.warn(
          "No unit was observed before age "
              + result.units().show(firstEntry, "{time}")
              + ", so this is the reliability of units that reach that age.");
    }
    SurvivalEstimate.Step last = survival.steps().get(survival.steps().size() - 1);
    if (last.reliability() == 0
        && data.lives().stream().anyMatch(life -> life.entry() >= last.age())) {
      result.warn(
          "The estimate falls to 0 at "
              + result.units().show(last.age(), "{time}")
              + " only because the few units then under observation all failed, while others entered later. Fit a life law instead.");
    }
  }

  private static void quantile(
      SurvivalEstimate survival, String name, String label, double share, ResultBuilder result) {
    survival.steps().stream()
        .filter(step -> step.reliability() <= 1 - share + ROUNDING)
        .findFirst()
        .ifPresentOrElse(
            step ->
                result.add(
                    Quantity.of(name, label, "{time}", step.age())
                        .withError(step.age() - step.from())),
            () -> result.info(label + " lies beyond the data: the estimate never falls that far."));
  }

  private static Table table(SurvivalEstimate survival) {
    boolean whole = survival.steps().size() <= MOST_ROWS;
    Table.Builder table =
        Table.builder(
            "survival", survival.method() + " estimate" + (whole ? "" : ", at some of its steps"));
    if (!survival.dated()) {
      table.column("from", "After", "{time}");
    }
    table
        .column("time", survival.dated() ? "Age" : "By", "{time}")
        .column("atRisk", "At risk", "")
        .column("failures", "Failures", "")
        .column("reliability", "Reliability", "");
    if (survival.dated()) {
      table
          .column("standardError", "Standard error", "")
          .column("lower", "Lower 95 %", "")
          .column("upper", "Upper 95 %", "");
    }
    for (SurvivalEstimate.Step step : whole ? survival.steps() : survival.thinned()) {
      if (survival.dated()) {
        table.row(
            step.age(),
            step.atRisk(),
            step.failures(),
            step.reliability(),
            step.standardError(),
            step.bound(1),
            step.bound(-1));
      } else {
        table.row(step.from(), step.age(), step.atRisk(), step.failures(), step.reliability());
      }
    }
    return table.build();
  }
}
