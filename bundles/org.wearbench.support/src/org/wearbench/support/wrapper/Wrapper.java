package org.wearbench.support.wrapper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.wearbench.core.Capable;

/**
 * A model that changes another. It has the capabilities that it implements, and every capability of
 * the inner model, except those that its constructor refuses, adapts or offers by name.
 *
 * @param <M> the type of the inner model
 */
public abstract class Wrapper<M extends Capable> implements Capable {
  private record Replacement(Class<?> capability, Supplier<Optional<?>> value) {}

  /** The model that is changed. */
  protected final M inner;

  private final List<Replacement> replacements = new ArrayList<>(0);

  /** A wrapper that so far forwards everything. */
  protected Wrapper(M inner) {
    this.inner = inner;
  }

  /** Withholds a capability, and all that extend it, because it no longer holds. */
  protected final void refuse(Class<?> capability) {
    replacements.add(new Replacement(capability, Optional::empty));
  }

  /** Passes on a capability in a changed form, where the inner model has it. */
  protected final <T> void adapt(Class<T> capability, Function<T, Optional<T>> change) {
    offer(capability, () -> inner.as(capability).flatMap(change));
  }

  /** Puts a capability of its own in the place of the inner model's. */
  protected final <T> void offer(Class<T> capability, Supplier<Optional<T>> value) {
    replacements.add(new Replacement(capability, value::get));
  }

  @Override
  public final <T> Optional<T> as(Class<T> capability) {
    if (capability.isInstance(this)) {
      return Capable.super.as(capability);
    }
    for (Replacement replacement : replacements) {
      if (replacement.capability().isAssignableFrom(capability)) {
        return replacement.value().get().filter(capability::isInstance).map(capability::cast);
      }
    }
    return inner.as(capability);
  }
}
