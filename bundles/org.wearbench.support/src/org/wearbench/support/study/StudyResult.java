package org.wearbench.support.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wearbench.core.Units;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;

/**
 * The results of a study, in the order of its document.
 *
 * @param messages those that concern the study as a whole
 */
public record StudyResult(
    String name,
    Units units,
    long seed,
    List<ElementResult> elements,
    List<Comparison> comparisons,
    List<Message> messages) {
  /** Copies the lists. */
  public StudyResult {
    elements = List.copyOf(elements);
    comparisons = List.copyOf(comparisons);
    messages = List.copyOf(messages);
  }

  /** The result of the element with this id. */
  public Optional<ElementResult> element(String id) {
    return elements.stream().filter(element -> element.id().equals(id)).findFirst();
  }

  /** Some elements and all on which they rest, the nearest first. */
  public List<ElementResult> upstream(List<String> ids) {
    return upstream(elements, ids);
  }

  static List<ElementResult> upstream(List<ElementResult> elements, List<String> ids) {
    Map<String, ElementResult> byId = new HashMap<>();
    elements.forEach(element -> byId.put(element.id(), element));
    List<ElementResult> found = new ArrayList<>();
    for (Deque<String> waiting = new ArrayDeque<>(ids); !waiting.isEmpty(); ) {
      ElementResult next = byId.remove(waiting.remove());
      if (next != null) {
        found.add(next);
        waiting.addAll(next.inputs());
      }
    }
    return found;
  }

  /** Whether anything has failed. */
  public boolean failed() {
    return Result.of(messages).failed()
        || elements.stream().anyMatch(element -> element.result().failed());
  }

  /**
   * What to do, in a few sentences: the findings of the comparisons, then those of the elements.
   */
  public List<String> recommendation() {
    return Stream.concat(
            comparisons.stream().map(Comparison::result),
            elements.stream().map(ElementResult::result))
        .flatMap(result -> result.messages(Message.Severity.FINDING).stream())
        .toList();
  }
}
