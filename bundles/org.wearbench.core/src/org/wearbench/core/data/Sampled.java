package org.wearbench.core.data;

import org.wearbench.numerics.RandomStream;

/**
 * A capability of a dataset of a plug-in's own shape: it is a sample of independent units, which a
 * bootstrap can draw again.
 *
 * @since 1.0
 */
public interface Sampled {
  /** The number of units. */
  long units();

  /** As many units, drawn from these with replacement. */
  Dataset resample(RandomStream random);
}
