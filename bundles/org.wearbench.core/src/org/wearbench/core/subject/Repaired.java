package org.wearbench.core.subject;

import java.util.Optional;
import org.wearbench.numerics.Approximation;

/**
 * A capability of a subject: each failure is repaired at once, at the price {@code repair}, and the
 * unit runs on. Only a planned replacement ends its cycle. Its units are {@link Unit#repairable},
 * and its {@link Subject#life} is the time to its first failure.
 *
 * @since 1.0
 */
public interface Repaired {
  /**
   * The mean number of failures of a new unit up to an age; empty if only simulation can give it.
   */
  Optional<Approximation> meanFailures(double age);

  /**
   * The long-run number of failures per unit of time of a unit that is never replaced. It may be 0
   * or infinite.
   */
  Approximation failureRate();
}
