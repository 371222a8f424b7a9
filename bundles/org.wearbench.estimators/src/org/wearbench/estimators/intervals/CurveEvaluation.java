package org.wearbench.estimators.intervals;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Values;
import org.wearbench.estimators.search.GuardedEvaluation;
import org.wearbench.estimators.search.LocalMaximum;
import org.wearbench.estimators.search.ParameterSpace;
import org.wearbench.estimators.search.Vectors;
import org.wearbench.support.fit.LinkFunction;

/** Evaluates a curve at values for which its model may not be defined. */
final class CurveEvaluation {
  /** In standard errors: long enough to stand clear of the noise of a numerical law. */
  private static final double STEP = 0.05;

  private CurveEvaluation() {}

  /** The curve at each point; NaN throughout if the model refuses the values. */
  static double[] at(Function<Values, DoubleUnaryOperator> curve, Values values, double... points) {
    double[] heights = new double[points.length];
    Arrays.fill(heights, Double.NaN);
    GuardedEvaluation.of(
        () -> {
          DoubleUnaryOperator function = curve.apply(values);
          Arrays.setAll(heights, i -> function.applyAsDouble(points[i]));
          return 0;
        });
    return heights;
  }

  /**
   * For each point, the slope of the linked curve along each axis of a peak, by central
   * differences.
   */
  static double[][] slopes(
      Function<Values, DoubleUnaryOperator> curve,
      double[] points,
      LinkFunction link,
      LocalMaximum peak,
      Run run) {
    int size = peak.space().size();
    double[] centre = peak.centre();
    List<double[]> byAxis =
        run.parallel(
            size,
            axis -> {
              double step = step(peak, peak.axes()[axis]);
              double[] above =
                  at(
                      curve,
                      peak.space().values(Vectors.along(centre, peak.axes()[axis], step)),
                      points);
              double[] below =
                  at(
                      curve,
                      peak.space().values(Vectors.along(centre, peak.axes()[axis], -step)),
                      points);
              return IntStream.range(0, points.length)
                  .mapToDouble(
                      i ->
                          above[i] == below[i]
                              ? 0
                              : (link.stretch(above[i]) - link.stretch(below[i])) / (2 * step))
                  .toArray();
            });
    double[][] rows = byAxis.toArray(double[][]::new);
    return IntStream.range(0, points.length)
        .mapToObj(i -> Vectors.column(rows, i))
        .toArray(double[][]::new);
  }

  /** A step along an axis that stays well inside the bounds, however vague the estimate. */
  private static double step(LocalMaximum peak, double[] axis) {
    ParameterSpace space = peak.space();
    double step = STEP * peak.within(axis);
    while (step > Math.ulp(STEP)
        && !(space.allows(space.values(Vectors.along(peak.centre(), axis, 2 * step)))
            && space.allows(space.values(Vectors.along(peak.centre(), axis, -2 * step))))) {
      step /= 2;
    }
    return step;
  }
}
