package com.example.wear;

import org.wearbench.core.Digits;
import org.wearbench.core.analysis.AnalysisKind;
import org.wearbench.core.analysis.AnalysisTask;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Grids;

/** The share of units that fail under warranty. */
public final class Warranty implements AnalysisKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Warranty",
        "The share of units that fail within a period.",
        Parameter.number("period", "Period", "The length of the warranty.")
            .positive()
            .unit("{time}"));
  }

  @Override
  public void analyse(AnalysisTask task, ResultBuilder result) {
    LifeLaw life = task.study().model(task.subjectId(), Subject.class).life();
    double period = task.values().number("period");
    double[] ages = Grids.linear(0, period, 60);
    result
        .add(Quantity.of("claims", "Share that fails", "", life.failure(period)))
        .add(
            Chart.of(
                "claims",
                "Claims under warranty",
                Axis.of("Age", "{time}"),
                Axis.of("Share failed", ""),
                Layer.line("", ages, Grids.map(ages, life::failure))))
        .finding(
            "Expect claims on "
                + Digits.percent(life.failure(period))
                + " of units within "
                + result.units().show(period, "{time}")
                + ".");
  }
}
