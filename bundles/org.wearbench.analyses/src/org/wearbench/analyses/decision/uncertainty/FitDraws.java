package org.wearbench.analyses.decision.uncertainty;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.fit.Fit;
import org.wearbench.core.kind.Values;
import org.wearbench.numerics.Grids;

/** Plausible values of the parameters of one fitted process. */
record FitDraws(ElementInfo process, Fit fit, List<Values> draws) {
  static boolean estimated(String id, StudyView study) {
    return study.element(id).type().equals("process")
        && !study.model(id, Fit.class).settings().unknowns().isEmpty();
  }

  /** The study with these values of the parameters. */
  StudyView set(StudyView study, Values values) {
    return study.withModel(process.id(), fit.with(values));
  }

  /** The single numbers that differ between draws. */
  List<String> entries() {
    return fit.kind().declaration().parameters().stream()
        .filter(parameter -> fit.values().has(parameter.name()))
        .flatMap(parameter -> fit.values().entries(parameter).stream())
        .filter(entry -> Arrays.stream(column(entry)).distinct().count() > 1)
        .toList();
  }

  double[] column(String entry) {
    return draws.stream().mapToDouble(draw -> draw.number(entry)).toArray();
  }

  /**
   * The estimates with one of them moved, and the others following it along their regression over
   * the draws. Moved alone, one of two closely correlated estimates would reach values that the
   * data rule out.
   */
  Values following(String moved, double value) {
    DoubleUnaryOperator scale = scale(moved);
    double[] leader = Grids.map(column(moved), scale);
    double shift = scale.applyAsDouble(value) - scale.applyAsDouble(fit.values().number(moved));
    Values values = fit.values();
    for (String entry : entries()) {
      double[] column = column(entry);
      double[] follower = Grids.map(column, scale(entry));
      SimpleRegression regression = new SimpleRegression();
      IntStream.range(0, leader.length).forEach(i -> regression.addData(leader[i], follower[i]));
      double change = regression.getSlope() * shift;
      double reached =
          positive(entry) ? values.number(entry) * Math.exp(change) : values.number(entry) + change;
      DoubleSummaryStatistics drawn = Arrays.stream(column).summaryStatistics();
      values =
          Double.isNaN(reached)
              ? values
              : values.with(entry, Math.max(drawn.getMin(), Math.min(drawn.getMax(), reached)));
    }
    return values.with(moved, value);
  }

  private DoubleUnaryOperator scale(String entry) {
    return positive(entry) ? Math::log : DoubleUnaryOperator.identity();
  }

  private boolean positive(String entry) {
    return fit.values().number(entry) > 0
        && Arrays.stream(column(entry)).allMatch(value -> value > 0);
  }
}
