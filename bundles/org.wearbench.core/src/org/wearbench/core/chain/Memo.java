package org.wearbench.core.chain;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Keeps the most recently used results of a pure function. Thread-safe; two threads may both
 * compute a missing one.
 */
public final class Memo<K, V> {
  private final int capacity;
  private final Map<K, V> kept = new LinkedHashMap<>();

  /** A memo of at most so many results. */
  public Memo(int capacity) {
    this.capacity = capacity;
  }

  /** The result for a key, computed if it is not kept. */
  public V get(K key, Supplier<V> source) {
    synchronized (kept) {
      @Nullable V known = kept.remove(key);
      if (known != null) {
        kept.put(key, known);
        return known;
      }
    }
    V fresh = source.get();
    synchronized (kept) {
      kept.put(key, fresh);
      if (kept.size() > capacity) {
        kept.remove(kept.keySet().iterator().next());
      }
    }
    return fresh;
  }
}
