package org.wearbench.engine.compare;

import java.util.List;
import java.util.Map;
import org.wearbench.core.Monitor;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.saved.SavedResults;

/**
 * What changed between two studies. It reads their text, their data and their saved results, and
 * computes nothing.
 *
 * @param byTopic a sentence for each change
 */
public record StudyChanges(Map<ChangeTopic, List<String>> byTopic) {
  /** Compares two studies. Elements are matched by their ids. */
  public static StudyChanges between(
      StudySpec older, StudySpec newer, Catalogue catalogue, Monitor monitor) {
    ChangeLog log = new ChangeLog();
    new InputChanges(new DataChanges(older, newer, catalogue, monitor, log), log)
        .compare(older, newer);
    new ResultChanges(SavedResults.of(older), SavedResults.of(newer), log).compare();
    return new StudyChanges(log.all());
  }

  /** Whether anything has changed by more than its numerical or simulation error. */
  public boolean differ() {
    return byTopic.keySet().stream().anyMatch(ChangeTopic::isDifference);
  }

  /** The outcome in one sentence. */
  public String summary() {
    int count =
        byTopic.entrySet().stream()
            .filter(entry -> entry.getKey().isDifference())
            .mapToInt(entry -> entry.getValue().size())
            .sum();
    if (count > 0) {
      return count + (count == 1 ? " difference." : " differences.");
    }
    return byTopic.containsKey(ChangeTopic.WITHIN_ERROR)
        ? "No difference beyond the stated errors."
        : "No difference.";
  }
}
