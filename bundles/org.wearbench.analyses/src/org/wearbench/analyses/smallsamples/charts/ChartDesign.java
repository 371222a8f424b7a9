package org.wearbench.analyses.smallsamples.charts;

import java.util.List;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.numerics.Approximation;

/**
 * A chart with its limit set. A batch is given by the number of reference lives below each of its
 * lives, in order.
 */
interface ChartDesign {
  /**
   * The number of batches up to the first signal. All batches share one reference sample, so the
   * mean is not the inverse of the alarm rate.
   */
  record RunLength(Approximation mean, double median) {}

  double limit();

  double statistic(int[] below);

  boolean signals(int[] below);

  Approximation pValue(int[] below);

  /** The chance that one batch signals. */
  Approximation alarmRate(LehmannAlternative shift);

  RunLength runLength(LehmannAlternative shift, ResultBuilder remarks);

  /** When it signals, as a clause. */
  String rule();

  /** Adds what only this sort of chart has to show. */
  default void describe(List<LehmannAlternative> shifts, ResultBuilder result) {}
}
