package org.wearbench.core.fit;

import org.wearbench.core.data.LifetimeData;

/**
 * A capability of a process model that is fitted to lifetimes: it can restate them as a sample of
 * its own life law, so that the two can be compared. A model without it is compared with the
 * lifetimes as they stand.
 *
 * @since 1.1
 */
public interface LivesInUse {
  /**
   * The lives that these units would have had at the conditions of use. A failure that the model
   * does not describe, such as one of another mode, becomes a removal.
   */
  LifetimeData inUse(LifetimeData data);
}
