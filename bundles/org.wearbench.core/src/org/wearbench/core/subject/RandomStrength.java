package org.wearbench.core.subject;

/**
 * A capability of a subject: each unit has a threshold of its own, which is never seen. The
 * threshold of its {@link Wear} is then only a high quantile of those.
 *
 * @since 1.0
 */
public interface RandomStrength {
  /** The share of thresholds that lie beyond a level on the model's scale. */
  double beyond(double level);
}
