package org.wearbench.core;

import java.util.Optional;

/**
 * Methods ask a model what it can do, never what class it is.
 *
 * @since 1.0
 */
public interface Capable {
  /** This object as a capability, if it has it. A wrapper may forward to what it wraps. */
  default <T> Optional<T> as(Class<T> capability) {
    return Optional.of(this).filter(capability::isInstance).map(capability::cast);
  }
}
