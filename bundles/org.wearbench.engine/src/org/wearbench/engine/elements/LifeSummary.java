package org.wearbench.engine.elements;

import java.util.function.DoubleUnaryOperator;
import org.wearbench.core.Run;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.result.Axis;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Layer;
import org.wearbench.core.result.Quantity;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Approximation;
import org.wearbench.numerics.Grids;

/** What is shown of every component and system: its life. */
final class LifeSummary {
  private static final int POINTS = 121;
  private static final double LAST_SHOWN = 0.999;

  /**
   * A long tail is cut at this multiple of the median, so that the body of the law stays readable.
   */
  private static final double MOST_MEDIANS = 8;

  private LifeSummary() {}

  static void describe(Subject subject, Run run, ResultBuilder result) {
    LifeLaw life = subject.life();
    Approximation mean = life.mean();
    Approximation median = life.quantileWithError(0.5);
    result
        .add(Quantity.of("meanLife", "Mean life", "{time}", mean))
        .add(Quantity.of("medianLife", "Median life", "{time}", median))
        .add(Quantity.of("b10", "B10 life (10 % failed)", "{time}", life.quantileWithError(0.1)));
    if (Double.isInfinite(mean.value())) {
      result.info(
          "The mean life is infinite: some units last too long for an average to exist. Use the median and B10.");
    }
    double end =
        MOST_MEDIANS
            * (Double.isFinite(median.value()) && median.value() > 0
                ? median.value()
                : life.timeScale());
    double[] ages =
        Grids.linear(
            0,
            life.failure(end) > LAST_SHOWN
                ? Math.max(life.quantile(LAST_SHOWN), end / MOST_MEDIANS)
                : end,
            POINTS);
    run.checkCancelled();
    result
        .add(curve("reliability", "Reliability", "", ages, life::reliability))
        .add(curve("density", "Density", "1/{time}", ages, life::density))
        .add(curve("hazard", "Hazard", "1/{time}", ages, life::hazard));
    subject.describe(run, result);
  }

  private static Chart curve(
      String name, String title, String unit, double[] ages, DoubleUnaryOperator function) {
    return Chart.of(
        name,
        title,
        Axis.of("Age", "{time}"),
        Axis.of(title, unit),
        Layer.line(title, ages, Grids.map(ages, function)));
  }
}
