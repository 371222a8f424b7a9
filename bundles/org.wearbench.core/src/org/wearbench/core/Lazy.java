package org.wearbench.core;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * A value computed once, on first use. If that throws, the next use tries again.
 *
 * @since 1.0
 */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> source;
  private volatile Optional<T> value = Optional.empty();

  /** A value still to be computed. */
  public Lazy(Supplier<T> source) {
    this.source = source;
  }

  @Override
  public T get() {
    if (value.isEmpty()) {
      synchronized (this) {
        if (value.isEmpty()) {
          value = Optional.of(source.get());
        }
      }
    }
    return value.orElseThrow();
  }
}
