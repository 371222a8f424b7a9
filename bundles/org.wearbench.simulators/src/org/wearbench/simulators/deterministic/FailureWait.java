package org.wearbench.simulators.deterministic;

import java.util.function.DoubleUnaryOperator;
import org.wearbench.numerics.internal.GaussRule;

/**
 * The mean time from a failure to the end of its interval: the integral of the chance of failure.
 */
final class FailureWait {
  private FailureWait() {}

  /**
   * Integrates in the square root of time, in which the spread of a level grows evenly.
   *
   * @param failed the chance of having failed by a time from the start of the interval
   * @param minor the relative error that may come of leaving out the earliest panels
   */
  static double within(
      double span, DoubleUnaryOperator failed, GaussRule nodes, int panels, double minor) {
    double wait = 0;
    for (int panel = panels; panel > 0; panel--) {
      double from = (panel - 1.0) / panels;
      double to = (double) panel / panels;
      double atStart = failed.applyAsDouble(span * from * from);
      wait +=
          atStart > 1 - minor
              ? span * (to * to - from * from)
              : nodes.integrate(v -> 2 * span * v * failed.applyAsDouble(span * v * v), from, to);
      if (atStart * span * from * from <= minor * wait) {
        break;
      }
    }
    return wait;
  }
}
