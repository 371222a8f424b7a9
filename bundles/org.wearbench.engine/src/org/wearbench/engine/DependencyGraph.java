package org.wearbench.engine;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.ElementInfo;

/** The elements of a study, and the references by which they depend on each other. */
final class DependencyGraph {
  private final Map<String, Spec> elements = new LinkedHashMap<>();
  private final Map<String, List<ElementReference>> references;

  /** Shared by the versions of a study whose references are the same. */
  private final Map<String, Set<String>> upstreams;

  private final Map<String, List<String>> inputs = new ConcurrentHashMap<>();
  private final Map<String, ElementInfo> infos = new ConcurrentHashMap<>();

  DependencyGraph(StudySpec study) {
    references = new HashMap<>();
    upstreams = new ConcurrentHashMap<>();
    for (Spec element : study.elements()) {
      elements.put(element.id(), element);
      references.put(element.id(), referencesIn(element));
    }
  }

  /** Another graph with one element changed. Intervals and sweeps make thousands of these. */
  DependencyGraph(DependencyGraph before, Spec changed) {
    elements.putAll(before.elements);
    elements.put(changed.id(), changed);
    references = new HashMap<>(before.references);
    List<ElementReference> own = referencesIn(changed);
    upstreams =
        own.equals(references.put(changed.id(), own))
            ? before.upstreams
            : new ConcurrentHashMap<>();
  }

  private static List<ElementReference> referencesIn(Spec element) {
    return ElementTypes.of(element.tag())
        .map(type -> ElementReference.in(element, type))
        .orElse(List.of());
  }

  List<String> ids() {
    return List.copyOf(elements.keySet());
  }

  Map<String, Spec> byId() {
    return Collections.unmodifiableMap(elements);
  }

  boolean holds(String id) {
    return elements.containsKey(id);
  }

  Spec spec(String id) {
    Spec spec = elements.get(id);
    if (spec == null) {
      throw new Problem(unknown(id, elements.keySet()));
    }
    return spec;
  }

  ElementInfo info(String id) {
    return infos.computeIfAbsent(id, key -> spec(key).info());
  }

  /** The elements that this one refers to and that exist. */
  List<String> inputs(String id) {
    return inputs.computeIfAbsent(
        id,
        key ->
            references.getOrDefault(key, List.of()).stream()
                .map(ElementReference::id)
                .filter(elements::containsKey)
                .distinct()
                .toList());
  }

  /**
   * All that an element depends on, each after its own inputs. It is there itself only if it lies
   * on a cycle.
   */
  Set<String> upstream(String id) {
    return upstreams.computeIfAbsent(id, this::findUpstream);
  }

  private Set<String> findUpstream(String id) {
    Set<String> ordered = new LinkedHashSet<>();
    Set<String> seen = new HashSet<>();
    inputs(id).forEach(input -> visit(input, seen, ordered));
    return Collections.unmodifiableSet(ordered);
  }

  /** Requires that each reference names an element of the right type, and that none leads back. */
  void checkReferences(String id) {
    for (ElementReference reference : references.getOrDefault(id, List.of())) {
      Spec target = elements.get(reference.id());
      if (target == null) {
        throw new Problem(
            reference.field(),
            unknown(
                reference.id(),
                ids().stream()
                    .filter(other -> reference.tags().contains(spec(other).tag()))
                    .toList()));
      }
      if (!reference.tags().contains(target.tag())) {
        throw new Problem(
            reference.field(),
            reference.field()
                + " must name a "
                + String.join(" or ", reference.tags())
                + ", but \""
                + reference.id()
                + "\" is a <"
                + target.tag()
                + ">. Name another element.");
      }
      if (reference.id().equals(id) || upstream(reference.id()).contains(id)) {
        throw new Problem(
            reference.field(),
            "It contains itself, through \""
                + reference.id()
                + "\". Remove one reference of this cycle.");
      }
    }
  }

  /** The first element that rests on a longer chain of others than a limit. */
  Optional<Spec> tooDeep(int limit) {
    Map<String, Integer> heights = new HashMap<>();
    return elements.values().stream()
        .filter(element -> height(element.id(), heights, limit) > limit)
        .findFirst();
  }

  /** It is exact up to the room that is left, and never recurses further. */
  private int height(String id, Map<String, Integer> heights, int room) {
    Integer known = heights.putIfAbsent(id, 0);
    if (known != null) {
      return known;
    }
    int height = 0;
    for (String input : inputs(id)) {
      height = Math.max(height, room == 0 ? 1 : 1 + height(input, heights, room - 1));
    }
    heights.put(id, height);
    return height;
  }

  private void visit(String id, Set<String> seen, Set<String> ordered) {
    if (seen.add(id)) {
      inputs(id).forEach(input -> visit(input, seen, ordered));
      ordered.add(id);
    }
  }

  private static String unknown(String id, Collection<String> known) {
    return "No element has the id \"" + id + "\". " + Names.suggest(id, known);
  }
}
