package org.wearbench.core.subject;

import java.util.Optional;

/**
 * A capability of a subject: it fails only by its wear and these shocks, and an inspection shows
 * its true level. Exact methods need that. A part that changes either must not offer it.
 *
 * @since 1.0
 */
public interface DirectWear {
  /** Its shocks, if it has any. */
  Optional<ShockRates> shocks();
}
