package org.wearbench.data.layouts;

import java.util.Arrays;

/**
 * The mean of Pearson's correlation over several paths, each weighted by its degrees of freedom.
 */
public final class Correlation {
  private double sum;
  private double freedom;

  /** Adds the path of some points. NaN marks a missing number. */
  public Correlation add(double[] x, double[] y, int[] points) {
    int[] known = Arrays.stream(points).filter(i -> Double.isFinite(x[i] + y[i])).toArray();
    double meanX = Arrays.stream(known).mapToDouble(i -> x[i]).average().orElse(0);
    double meanY = Arrays.stream(known).mapToDouble(i -> y[i]).average().orElse(0);
    double xy = 0;
    double xx = 0;
    double yy = 0;
    for (int i : known) {
      xy += (x[i] - meanX) * (y[i] - meanY);
      xx += (x[i] - meanX) * (x[i] - meanX);
      yy += (y[i] - meanY) * (y[i] - meanY);
    }
    if (xx > 0 && Arrays.stream(known).anyMatch(i -> y[i] != y[known[0]])) {
      sum += (known.length - 1) * xy / Math.sqrt(xx * yy);
      freedom += known.length - 1;
    }
    return this;
  }

  /** From −1 to 1; 0 without any path. */
  public double mean() {
    return freedom > 0 ? sum / freedom : 0;
  }

  /** Its size, less the standard error that it has on noise; at least 0. */
  public double beyondChance() {
    return Math.max(0, Math.abs(mean()) - 1 / Math.sqrt(freedom + 1));
  }
}
