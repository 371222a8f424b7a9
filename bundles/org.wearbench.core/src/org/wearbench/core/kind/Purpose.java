package org.wearbench.core.kind;

import java.util.List;
import java.util.Optional;

/**
 * What a kind's extension says it is for. Menus are grouped, and new elements wired, by it.
 *
 * @param question the question that the kind answers, or the empty text
 * @param subjects for an analysis that declares them, the tags that its subject may have
 * @param data for an analysis that declares them, the kinds of dataset that it needs one of
 * @param processes for an analysis of only some kinds of process, their names
 * @since 1.1
 */
public record Purpose(
    String question,
    Optional<List<String>> subjects,
    Optional<List<String>> data,
    List<String> processes) {
  /** That of a kind that declares nothing. */
  public static final Purpose UNDECLARED =
      new Purpose("", Optional.empty(), Optional.empty(), List.of());
}
