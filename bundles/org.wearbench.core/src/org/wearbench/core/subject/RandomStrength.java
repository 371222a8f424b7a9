package org.wearbench.core.subject;

import org.wearbench.numerics.Roots;

/**
 * A capability of a subject: each unit has a threshold of its own, which is never seen. The
 * threshold of its {@link Wear} is then only a high quantile of those.
 *
 * @since 1.0
 */
public interface RandomStrength {
  /** The share of thresholds that lie beyond a level on the model's scale. */
  double beyond(double level);

  /**
   * A quantile, on the model's scale, of the threshold of a unit that has survived a level.
   *
   * @since 1.1
   */
  default double quantile(double survived, double probability) {
    double left = (1 - probability) * beyond(survived);
    return survived
        + Roots.ofIncreasing(gap -> left - beyond(survived + gap), Math.max(Math.abs(survived), 1));
  }
}
