package org.wearbench.processes.shape;

import java.util.function.DoubleUnaryOperator;
import org.wearbench.numerics.IncompleteGamma;
import org.wearbench.numerics.Roots;
import org.wearbench.processes.trend.Clock;

/**
 * The shape function η for which Q(η(t), x) = 1 − exp(−H(t)): a gamma process then passes x/rate
 * with the life law of cumulative hazard H.
 */
record MatchedClock(DoubleUnaryOperator hazard, DoubleUnaryOperator inverseHazard, double x)
    implements Clock {
  @Override
  public double span(double from, double to) {
    double end = at(to);
    return Double.isInfinite(end) ? end : Math.max(0, end - at(from));
  }

  @Override
  public double duration(double from, double span) {
    return Math.max(
        0, inverseHazard.applyAsDouble(-IncompleteGamma.logLower(at(from) + span, x)) - from);
  }

  double at(double age) {
    double cumulative = age <= 0 ? 0 : hazard.applyAsDouble(age);
    if (cumulative == 0 || Double.isInfinite(cumulative)) {
      return cumulative;
    }
    return Roots.ofIncreasing(
        shape ->
            Math.log(Math.max(Double.MIN_VALUE, -IncompleteGamma.logLower(shape, x)))
                - Math.log(cumulative),
        x + 0.5);
  }
}
