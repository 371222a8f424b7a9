package org.wearbench.core.fit;

import org.wearbench.core.Problem;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;

/**
 * A capability of a process kind: estimates that match moments.
 *
 * @since 1.0
 */
public interface MomentEstimation {
  /**
   * Values of all parameters.
   *
   * @param formula {@code general}, {@code increments} or {@code unit-totals}
   * @throws Problem if the formula does not apply or gives an impossible value
   */
  Values matchMoments(Dataset data, Settings settings, String formula);
}
