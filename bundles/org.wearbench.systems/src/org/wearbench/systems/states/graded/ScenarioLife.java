package org.wearbench.systems.states.graded;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.data.TableData;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Value;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.result.Table;
import org.wearbench.support.fit.FitLookup;
import org.wearbench.support.fit.LifeIntervals;

/** The life of a graded chain under one more scenario. */
public final class ScenarioLife implements AnalysisKind {

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Life under a scenario",
        "The life of a graded process under conditions to come: a scenario written here, or a"
            + " dataset with a month column and one for each covariate.",
        GradedKind.SCENARIO,
        Parameter.of(
                Parameter.Type.LIST,
                "times",
                "Ages",
                "Ages at which to give the chance of failure.")
            .in(Domain.NON_NEGATIVE)
            .unit("{time}")
            .optional());
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    Fit fit = FitLookup.named(task, GradedKind.class, "graded");
    Values scenario = scenario(task, fit.values());
    Function<Values, GradedLife> under = values -> GradedChain.of(values.with(scenario)).life();
    GradedLife life = under.apply(fit.values());
    LifeIntervals figures =
        new LifeIntervals(
            life,
            fit.values().number("step"),
            fit
                .estimate()
                .uncertainty()
                .map(known -> new LifeIntervals.Source(known, under::apply))
                .stream()
                .toList(),
            task.run());
    figures.describe("life", result);
    result.add(
        figures.chart(
            "reliability",
            Axis.of("Age", "{time}"),
            Axis.of("Reliability", ""),
            figures.times(),
            LifeLaw::reliability,
            LifeIntervals.CHANCE));
    GradedChain.describe(life, result);
    if (task.values().has("times")) {
      Table.Builder table =
          Table.builder("failure", "Chance of failure")
              .column("time", "Age", "{time}")
              .column("failure", "Failed by then", "");
      Arrays.stream(task.values().list("times"))
          .forEach(time -> table.row(time, life.failure(time)));
      result.add(table.build());
    }
  }

  private static Values scenario(AnalysisTask task, Values process) {
    if (task.dataset().isEmpty()) {
      return task.values().without("times");
    }
    if (task.values().has("scenario")) {
      throw new Problem("scenario", "There is both a scenario and a dataset. Keep one.");
    }
    TableData table = task.data().require(TableData.class, "table");
    int[] columns =
        IntStream.concat(
                IntStream.of(table.column(GradeHistories.MONTH)),
                GradedKind.covariates(process).stream().mapToInt(name -> table.column(name)))
            .toArray();
    return Values.NONE.with(
        "scenario",
        Value.Numbers.of(
            IntStream.range(0, table.rows().size())
                .mapToObj(
                    row ->
                        Arrays.stream(columns)
                            .mapToDouble(column -> table.number(row, column))
                            .toArray())
                .toArray(double[][]::new)));
  }
}
