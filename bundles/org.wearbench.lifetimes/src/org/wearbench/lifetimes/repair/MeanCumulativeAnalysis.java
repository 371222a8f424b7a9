package org.wearbench.lifetimes.repair;

import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.data.EventData;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;

/** The mean cumulative function of a repair log, as a table and a chart. */
public final class MeanCumulativeAnalysis implements AnalysisKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Mean cumulative function",
        "The mean number of failures per unit against age, from a dataset of events and without any model. It bends upwards if the units wear out. With a virtual-age subject, its model is drawn too.");
  }

  @Override
  public void validate(AnalysisTask task) {
    task.data().require(EventData.class, "events");
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    MeanCumulative function = new MeanCumulative(task.data().require(EventData.class, "events"));
    Table.Builder table =
        Table.builder("meanCumulative", "Mean cumulative function")
            .column("time", "Age", "{time}")
            .column("atRisk", "Units observed", "")
            .column("mean", "Failures per unit", "");
    if (function.hasErrors()) {
      table
          .column("standardError", "Standard error", "")
          .column("lower", "Lower 95 %", "")
          .column("upper", "Upper 95 %", "");
    }
    for (MeanCumulative.Step step : function.steps()) {
      if (function.hasErrors()) {
        table.row(
            step.age(),
            step.atRisk(),
            step.mean(),
            step.standardError(),
            step.bound(-1),
            step.bound(1));
      } else {
        table.row(step.age(), step.atRisk(), step.mean());
      }
    }
    result
        .add(table.build())
        .add(
            function.chart(
                task.subject().map(id -> VirtualAge.of(VirtualAge.named(task).values())),
                task.run()))
        .info(
            function.hasErrors()
                ? "Standard errors are those of Lawless and Nadeau, which allow units to differ."
                : "With one unit there is no standard error.");
    if (function.steps().isEmpty()) {
      result.warn("No unit has failed, so the function stays at 0.");
    }
  }
}
