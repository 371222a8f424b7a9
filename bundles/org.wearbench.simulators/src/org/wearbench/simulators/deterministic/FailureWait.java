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
   * @param minor the relative error that may come of leaving out the earliest times
   * @param least a chance up to which the earliest times may be left out in any case
   */
  static double within(
      double span,
      DoubleUnaryOperator failed,
      GaussRule nodes,
      int panels,
      double minor,
      double least) {
    double wait = 0;
    for (int panel = panels; panel > 0; panel--) {
      double from = (panel - 1.0) / panels;
      double width = 1.0 / panels;
      double sum = 0;
      for (int i = nodes.size() - 1; i >= 0; i--) {
        double root = from + width * nodes.node(i);
        double chance = failed.applyAsDouble(span * root * root);
        if (i == nodes.size() - 1
            && chance > 1 - minor
            && failed.applyAsDouble(span * from * from) > 1 - minor) {
          sum = span * width * (2 * from + width);
          break;
        }
        sum += 2 * span * root * width * nodes.weight(i) * chance;
        // The chance only falls from here on, and is the dearer to compute the smaller it is.
        if (chance * span * root * root <= Math.max(minor * (wait + sum), least * span)) {
          return wait + sum;
        }
      }
      wait += sum;
    }
    return wait;
  }
}
