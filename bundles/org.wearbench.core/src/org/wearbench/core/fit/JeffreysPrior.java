package org.wearbench.core.fit;

import org.wearbench.core.Problem;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;

/**
 * A capability of a process kind: Jeffreys' prior, the root of the determinant of the expected
 * information.
 *
 * @since 1.0
 */
public interface JeffreysPrior {
  /**
   * The logarithm of its density, up to a constant, on the scale of the parameters as named.
   *
   * @throws Problem if it is not known for these settings
   */
  double logJeffreys(Values values, Settings settings);
}
