package org.wearbench.engine.saved;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.result.Result;
import org.wearbench.engine.Spec;

/**
 * One result or ranking exactly as the file has it, for checking.
 *
 * @param element the copy of the element that was saved with it
 * @param release the release that saved it, or the empty text for the first, which did not say
 * @param repeated what it holds more than once, such as "the value costRate"
 */
public record SavedEntry(
    Result result, ElementInfo element, Standing standing, String release, List<String> repeated) {
  static final String RELEASE = "release";

  static SavedEntry of(Spec saved, Standing standing) {
    return new SavedEntry(
        ResultReader.read(saved),
        elementOf(saved),
        standing,
        ResultReader.text(saved, RELEASE),
        repeatedIn(saved));
  }

  static ElementInfo elementOf(Spec saved) {
    return new ElementInfo(
        ResultStamps.owner(saved),
        ResultReader.text(saved, "type"),
        saved.child(SavedResults.ELEMENT).map(Spec::attributes).orElse(Map.of()));
  }

  /** No run writes two items of one name, and a reader would see only one of them. */
  static List<String> repeatedIn(Spec saved) {
    Set<String> seen = new HashSet<>();
    return saved.children().stream()
        .filter(
            child -> List.of(SavedResults.ELEMENT, "value", "table", "chart").contains(child.tag()))
        .map(
            child ->
                child.tag().equals(SavedResults.ELEMENT)
                    ? "its element"
                    : "the " + child.tag() + " " + ResultReader.text(child, "name"))
        .filter(item -> !seen.add(item))
        .distinct()
        .toList();
  }
}
