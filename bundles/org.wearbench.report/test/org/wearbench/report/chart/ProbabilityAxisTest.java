package org.wearbench.report.chart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.junit.jupiter.api.Test;
import org.wearbench.core.result.Axis;

class ProbabilityAxisTest {
  @Test
  void equalRatiosOfHazardAreEqualDistancesOnWeibullPaper() {
    ChartAxis axis = new ChartAxis(new Axis("Failed", "%", Axis.Scale.WEIBULL, List.of()));
    DoubleUnaryOperator percent = hazard -> -100 * Math.expm1(-hazard);
    DoubleStream.of(0, percent.applyAsDouble(0.01), percent.applyAsDouble(1), 100)
        .forEach(axis::take);
    ValueAxis built = axis.build(false);
    assertEquals(
        100,
        built.valueToJava2D(
            percent.applyAsDouble(0.1), new Rectangle2D.Double(0, 0, 50, 200), RectangleEdge.LEFT),
        1e-9);
  }

  @Test
  void ticksAreRoundPercentagesThatKeepApart() {
    assertArrayEquals(
        new double[] {1, 10, 50, 90, 99}, Ticks.percentages(Axis.Scale.PROBIT, 0.5, 99.5, 0.15));
    assertTrue(Ticks.percentages(Axis.Scale.LOGIT, 41, 48, 0.1).length > 2);
  }
}
