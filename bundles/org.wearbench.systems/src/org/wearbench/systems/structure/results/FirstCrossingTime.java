package org.wearbench.systems.structure.results;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import org.wearbench.numerics.Roots;
import org.wearbench.systems.structure.blocks.SystemBlock;

/**
 * Finds when a quantity of a system, which starts at 0 and need not keep rising, first passes a
 * level.
 */
final class FirstCrossingTime {
  private static final double RATIO = 1.1;

  /**
   * The scan runs from this factor below the shortest time scale of the parts to as far above the
   * longest.
   */
  private static final double REACH = 1e3;

  /** A level that is only approached is not passed by rounding. */
  private static final double CLEARLY = 1 + 1e-9;

  private FirstCrossingTime() {}

  /** The time; infinite if it never does. */
  static double first(SystemBlock system, DoubleUnaryOperator quantity, double level) {
    DoubleSummaryStatistics scales =
        system.components().values().stream()
            .mapToDouble(link -> link.block().life().timeScale())
            .summaryStatistics();
    double time = scales.getMin() / REACH;
    while (quantity.applyAsDouble(time) >= level && time > Double.MIN_NORMAL) {
      time /= 2;
    }
    if (time <= Double.MIN_NORMAL) {
      return 0;
    }
    double end =
        quantity.applyAsDouble(Double.POSITIVE_INFINITY) > level * CLEARLY
            ? Double.MAX_VALUE / 2
            : scales.getMax() * REACH;
    for (double below = time; time < end; time *= RATIO) {
      double value = quantity.applyAsDouble(time);
      if (value > level * CLEARLY) {
        return Roots.between(at -> quantity.applyAsDouble(at) - level, below, time);
      }
      below = value < level ? time : below;
    }
    return Double.POSITIVE_INFINITY;
  }
}
