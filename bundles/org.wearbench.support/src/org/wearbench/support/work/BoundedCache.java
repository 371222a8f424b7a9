package org.wearbench.support.work;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Keeps the most recently used results of a pure function, as long as memory allows. Thread-safe;
 * two threads may both compute a missing one.
 */
public final class BoundedCache<K, V> {
  private final int capacity;
  private final Map<K, SoftReference<V>> kept = new LinkedHashMap<>();

  /** A memo of at most so many results. */
  public BoundedCache(int capacity) {
    this.capacity = capacity;
  }

  /** The result for a key, computed if it is not kept. */
  public V get(K key, Supplier<V> source) {
    Optional<V> known;
    synchronized (kept) {
      SoftReference<V> reference = kept.get(key);
      known = reference == null ? Optional.empty() : Optional.ofNullable(reference.get());
    }
    V value = known.orElseGet(source);
    synchronized (kept) {
      kept.remove(key);
      kept.put(key, new SoftReference<>(value));
      if (kept.size() > capacity) {
        kept.remove(kept.keySet().iterator().next());
      }
    }
    return value;
  }
}
