package org.wearbench.engine.compare;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.wearbench.core.analysis.ElementInfo;

/** Collects changes by their topic. */
final class ChangeLog {
  private final Map<ChangeTopic, List<String>> changes = new EnumMap<>(ChangeTopic.class);

  void add(ChangeTopic topic, String text) {
    changes.computeIfAbsent(topic, key -> new ArrayList<>()).add(text);
  }

  boolean has(ChangeTopic topic) {
    return changes.containsKey(topic);
  }

  Map<ChangeTopic, List<String>> all() {
    return Collections.unmodifiableMap(changes);
  }

  /** The keys of two lists, those of the newer first. */
  static <K> Set<K> union(Collection<K> older, Collection<K> newer) {
    Set<K> all = new LinkedHashSet<>(newer);
    all.addAll(older);
    return all;
  }

  /** Some items by their keys; of several with one key, the first. */
  static <K, T> Map<K, T> index(List<T> items, Function<T, K> key) {
    Map<K, T> index = new LinkedHashMap<>();
    items.forEach(item -> index.putIfAbsent(key.apply(item), item));
    return index;
  }

  /** An element's id, with its name if it has one. */
  static String name(ElementInfo element) {
    return element.id()
        + (element.label().equals(element.id()) ? "" : " (" + element.label() + ")");
  }
}
