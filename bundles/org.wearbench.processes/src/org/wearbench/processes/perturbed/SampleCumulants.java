package org.wearbench.processes.perturbed;

import org.wearbench.core.Problem;
import org.wearbench.processes.trend.Increments;

/**
 * The first three cumulants of the rise per unit of time, each a plain mean over the steps
 * (Paroissin 2015, section 3.2.1).
 */
record SampleCumulants(double first, double second, double third) {
  /** The least and the greatest share of the variance that a start puts down to the jumps. */
  private static final double LEAST_SHARE = 0.2;

  private static final double MOST_SHARE = 0.9;

  static SampleCumulants of(Increments steps) {
    return about(steps, steps.sum(j -> steps.rises()[j] / steps.spans()[j]) / steps.size());
  }

  static SampleCumulants about(Increments steps, double speed) {
    double[] x = steps.rises();
    double[] d = steps.spans();
    return new SampleCumulants(
        speed,
        steps.sum(j -> Math.pow(x[j] - speed * d[j], 2) / d[j]) / steps.size(),
        steps.sum(j -> Math.pow(x[j] - speed * d[j], 3) / d[j]) / steps.size());
  }

  /** Refuses data that do not move towards failure. */
  SampleCumulants requireRise() {
    if (!(first > 0)) {
      throw new Problem(
          "dataset",
          "No estimate exists: on the whole the readings do not move towards failure, and jumps"
              + " only do. Check the dataset's direction, or use wiener.");
    }
    return this;
  }

  /**
   * The share of the variance that gamma jumps would need to give the skew, kept within what suits
   * the start of a search.
   */
  double startingShare() {
    return Math.max(
        LEAST_SHARE, Math.min(MOST_SHARE, Math.sqrt(Math.max(0, first * third / 2)) / second));
  }
}
