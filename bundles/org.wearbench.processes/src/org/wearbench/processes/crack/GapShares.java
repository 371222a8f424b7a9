package org.wearbench.processes.crack;

import java.util.stream.IntStream;
import org.wearbench.numerics.Grids;
import org.wearbench.numerics.Normal;

/**
 * What to expect of the share of its gap to the threshold that a crack grows in one step, which is
 * r·exp(noise·Z) with r the median share. That median is rounded, by less than 1 %, to one in a
 * table, so that the expectations are exact and cost no logarithm.
 */
final class GapShares {
  /** A median keeps six binary digits of the 52 in its mantissa. */
  private static final int DROPPED_BITS = 46;

  /** Medians beyond these count as these. */
  private static final long FIRST = Double.doubleToRawLongBits(0x1p-32) >> DROPPED_BITS;

  private static final long LAST = Double.doubleToRawLongBits(0x1p8) >> DROPPED_BITS;
  private static final int CELLS = (int) (LAST - FIRST);

  private final double[] crossings;
  private final double[] means;

  GapShares(double noise) {
    double[] logs = IntStream.range(0, CELLS).mapToDouble(cell -> Math.log(median(cell))).toArray();
    crossings = Grids.map(logs, log -> Normal.cdf(log / noise));
    means =
        Grids.map(
            logs,
            log ->
                Normal.cdf(log / noise)
                    + Math.exp(log + noise * noise / 2 + Normal.logCdf(-log / noise - noise)));
  }

  /** The entry of the table for a median share. */
  static int cell(double median) {
    int cell = (int) ((Double.doubleToRawLongBits(median) >> DROPPED_BITS) - FIRST);
    return Math.max(0, Math.min(CELLS - 1, cell));
  }

  /** The median share of an entry. */
  static double median(int cell) {
    return Double.longBitsToDouble((FIRST + cell << DROPPED_BITS) + (1L << DROPPED_BITS - 1));
  }

  /** The chance that the share exceeds 1. */
  double crossing(int cell) {
    return crossings[cell];
  }

  /** The mean of the share, cut off at 1. */
  double mean(int cell) {
    return means[cell];
  }
}
