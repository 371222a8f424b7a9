package org.wearbench.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.support.study.Comparison;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.StudyResult;

/**
 * Merges newer results with older ones, so that a failure or a partial run leaves the old ones
 * shown.
 */
final class ResultMerge {
  private ResultMerge() {}

  static StudyResult none(StudySpec study) {
    return new StudyResult(
        study.name(), study.units(), study.seed(), List.of(), List.of(), List.of());
  }

  /**
   * The newer results, with the older where one is lacking or has failed. What the study no longer
   * has is dropped.
   */
  static StudyResult join(StudySpec study, StudyResult older, StudyResult newer) {
    List<ElementResult> elements =
        study.elements().stream()
            .map(Spec::id)
            .flatMap(
                id ->
                    good(newer, id)
                        .or(() -> good(older, id))
                        .or(() -> newer.element(id))
                        .or(() -> older.element(id))
                        .stream())
            .toList();
    Stream<Comparison> kept =
        older.comparisons().stream()
            .filter(
                old ->
                    !rivals(study, old).isEmpty()
                        && newer.comparisons().stream()
                            .noneMatch(
                                fresh ->
                                    fresh.subject().equals(old.subject())
                                        && fresh.costs().equals(old.costs())));
    return new StudyResult(
        study.name(),
        study.units(),
        study.seed(),
        elements,
        Stream.concat(newer.comparisons().stream(), kept).toList(),
        newer.messages());
  }

  static Optional<ElementResult> good(StudyResult results, String id) {
    return results.element(id).filter(found -> !found.result().failed());
  }

  /** The policies that a comparison would rank in the study as it is now. */
  static List<String> rivals(StudySpec study, Comparison comparison) {
    return study.elements().stream()
        .filter(
            element ->
                element.tag().equals(ElementTypes.POLICY.tag())
                    && element.attribute("subject").orElse("").equals(comparison.subject())
                    && element.attribute("costs").orElse("").equals(comparison.costs()))
        .map(Spec::id)
        .toList();
  }
}
