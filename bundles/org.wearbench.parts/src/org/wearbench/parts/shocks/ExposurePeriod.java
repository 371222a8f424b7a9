package org.wearbench.parts.shocks;

import java.util.List;

/** A span of a unit's life, spent on one side of the switching level. */
record ExposurePeriod(double from, double to, boolean high) {
  /**
   * What multiplies each of low, lowSlope, high and highSlope in the mean number of shocks over
   * some stretches.
   */
  static double[] exposures(List<ExposurePeriod> stretches) {
    double[] sums = new double[4];
    for (ExposurePeriod stretch : stretches) {
      int first = stretch.high ? 2 : 0;
      sums[first] += stretch.to - stretch.from;
      sums[first + 1] += (stretch.to - stretch.from) * (stretch.to + stretch.from) / 2;
    }
    return sums;
  }
}
