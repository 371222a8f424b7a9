package org.wearbench.ui.session;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.saved.SavedResults;
import org.wearbench.engine.saved.Standing;
import org.wearbench.model.Attributes;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Tag;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.StudyResult;

/** The results that Save stores in a study that keeps them. */
public final class UnsavedResults {
  private UnsavedResults() {}

  /** Whether a study keeps its results, and has computed some that it does not hold yet. */
  public static boolean exist(OpenStudy study) {
    Tag root = study.document().study();
    if (!Attributes.get(root, StudySpec.KEEP_RESULTS).strip().equals("true")) {
      return false;
    }
    Set<List<String>> saved =
        Attributes.children(root, StudySpec.RESULTS).stream()
            .flatMap(results -> Tags.children(results).stream())
            .map(
                result ->
                    List.of(Attributes.get(result, "of"), Attributes.get(result, "fingerprint")))
            .collect(Collectors.toSet());
    return current(study.outcome())
        .anyMatch(
            result ->
                !result.result().failed()
                    && !saved.contains(List.of(result.id(), result.fingerprint())));
  }

  /**
   * The tag that holds what is up to date in a version of the study, and what was saved before of
   * the rest. It computes nothing, but reads the data files.
   */
  public static Tag tag(StudyState known, StudySpec study) {
    StudyState state = known.assessed(study);
    return SavedResults.tag(
        study,
        new StudyResult(
            study.name(),
            study.units(),
            study.seed(),
            current(state).toList(),
            state.computed().comparisons().stream()
                .filter(ranking -> state.standing(ranking) == Standing.CURRENT)
                .toList(),
            List.of()));
  }

  private static Stream<ElementResult> current(StudyState state) {
    return state.computed().elements().stream()
        .filter(
            result ->
                state.standing(result.id()) == Standing.CURRENT && !state.isSaved(result.id()));
  }
}
