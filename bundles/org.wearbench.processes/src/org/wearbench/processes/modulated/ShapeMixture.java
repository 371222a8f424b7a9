package org.wearbench.processes.modulated;

/**
 * The gamma shapes that the regimes may gain in a time, with weights for averaging over them.
 *
 * @param weights by first regime, last regime and shape
 */
record ShapeMixture(double[] shapes, double[][][] weights) {
  /**
   * For each last regime, the mean of a function with these values at the shapes, times the chance
   * of that regime.
   */
  double[] average(double[] chances, double[] values) {
    double[] sums = new double[chances.length];
    for (int from = 0; from < sums.length; from++) {
      for (int to = 0; to < sums.length && chances[from] > 0; to++) {
        sums[to] += chances[from] * dot(weights[from][to], values);
      }
    }
    for (int to = 0; to < sums.length; to++) {
      sums[to] = Math.max(0, sums[to]);
    }
    return sums;
  }

  /** Whether a shape has any weight, from regimes with these chances. */
  boolean reaches(double[] chances, int shape) {
    for (int from = 0; from < chances.length; from++) {
      for (double[] to : weights[from]) {
        if (chances[from] > 0 && to[shape] != 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Four sums run side by side, since in one each term would wait for the last. */
  private static double dot(double[] left, double[] right) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int k = 0;
    for (; k < right.length - 3; k += 4) {
      a += left[k] * right[k];
      b += left[k + 1] * right[k + 1];
      c += left[k + 2] * right[k + 2];
      d += left[k + 3] * right[k + 3];
    }
    for (; k < right.length; k++) {
      a += left[k] * right[k];
    }
    return a + b + c + d;
  }
}
