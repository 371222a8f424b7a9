package org.wearbench.support.work;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Keeps the most recently used results of a pure function, as long as memory allows. Thread-safe;
 * two threads may both compute a missing one.
 */
public final class BoundedCache<K, V> {
  private final int most;
  private int capacity;
  private final Map<K, SoftReference<V>> kept = new LinkedHashMap<>();

  /** The latest keys that had to give way, while there is room to grow. */
  private final Set<K> dropped = new LinkedHashSet<>();

  /** A memo of at most so many results. */
  public BoundedCache(int capacity) {
    this(capacity, capacity);
  }

  /**
   * A memo that grows from its usual size by one for each result that is wanted again after it gave
   * way. Large results that nobody wants again so never fill the heap.
   */
  public BoundedCache(int usual, int most) {
    capacity = usual;
    this.most = most;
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
      if (dropped.remove(key)) {
        capacity++;
      }
      if (kept.size() > capacity) {
        K oldest = kept.keySet().iterator().next();
        kept.remove(oldest);
        dropped.add(oldest);
        if (dropped.size() > most - capacity) {
          dropped.remove(dropped.iterator().next());
        }
      }
    }
    return value;
  }
}
