package org.wearbench.engine.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.saved.SavedEntry;
import org.wearbench.engine.saved.SavedResults;
import org.wearbench.support.study.Comparison;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.StudyResult;

/** Takes the saved results of a study in turn, each after those that it is computed from. */
final class StudyVerifier {
  private final SavedResults saved;
  private final StudyResult old;
  private final StudyResult fresh;
  private final StudyRerun rerun;
  private final Map<String, InheritedError> moved = new HashMap<>();
  private final List<Agreement> outcomes = new ArrayList<>();
  private final List<Discrepancy> found = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();

  StudyVerifier(SavedResults saved, StudyResult fresh, StudyRerun rerun) {
    this.saved = saved;
    this.fresh = fresh;
    this.rerun = rerun;
    old = saved.result();
  }

  Verification verify() {
    Result.of(fresh.messages()).messages(Message.Severity.ERROR).forEach(text -> differs("", text));
    saved
        .repeated()
        .forEach(
            id ->
                differs(
                    id, "Its result, or the ranking of its policies, is saved more than once."));
    old.elements().stream().sorted(Comparator.comparing(this::isAnalysis)).forEach(this::element);
    fresh.elements().stream()
        .filter(now -> !saved.has(now.id()))
        .forEach(now -> differs(now.id(), "No result is saved for it."));
    old.comparisons().forEach(this::ranking);
    for (Comparison now : fresh.comparisons()) {
      boolean failedThen =
          now.policies().stream()
              .allMatch(
                  id -> old.element(id).filter(policy -> policy.result().failed()).isPresent());
      if (find(old, now).isEmpty() && !failedThen) {
        differs(now.subject(), opening(now) + "It is not among the saved results.");
      }
    }
    return new Verification(outcomes, found, List.copyOf(notes), Optional.of(fresh));
  }

  private void element(ElementResult before) {
    SavedEntry entry = saved.entry(before.id());
    DiscrepancyLog log = new DiscrepancyLog(before.id(), "", isOtherRelease(before.id()));
    Optional<ElementResult> now = fresh.element(before.id());
    if (now.isEmpty()) {
      log.differs("A result is saved, but the study has no such element.");
    } else {
      InheritedError inherited =
          isAnalysis(before) ? inherited(now.get().inputs()) : InheritedError.NONE;
      moved.put(
          before.id(), new ElementVerifier(entry, before, now.get(), rerun, log).verify(inherited));
      note(entry, before, now.get());
    }
    close(log);
  }

  private void ranking(Comparison before) {
    SavedEntry entry = saved.entry(before);
    boolean other =
        !entry.release().equals(Catalogues.release())
            || before.policies().stream().anyMatch(this::isOtherRelease);
    DiscrepancyLog log = new DiscrepancyLog(before.subject(), opening(before), other);
    find(fresh, before)
        .ifPresentOrElse(
            now ->
                new RankingVerifier(entry, before, now, old, fresh, log)
                    .verify(inherited(now.policies())),
            () -> log.differs("It is saved, but is not computed now."));
    close(log);
  }

  private void note(SavedEntry entry, ElementResult before, ElementResult now) {
    if (before.result().failed() && now.result().failed()) {
      notes.add("\"" + now.id() + "\" failed when it was saved, and fails now.");
    } else if (!entry.release().equals(Catalogues.release())) {
      notes.add(
          "The file says that release "
              + saved.releases()
              + " saved its results; release "
              + Catalogues.release()
              + " computed them again.");
    } else if (!now.result().failed() && !now.versions().equals(before.versions())) {
      notes.add(
          "Saved with "
              + String.join(", ", before.versions())
              + "; computed with "
              + String.join(", ", now.versions())
              + ".");
    }
  }

  /** Whether the product, or a plug-in that the element uses, has changed since the save. */
  private boolean isOtherRelease(String id) {
    return saved.has(id)
        && (!saved.entry(id).release().equals(Catalogues.release())
            || !old.element(id)
                .map(ElementResult::versions)
                .equals(fresh.element(id).map(ElementResult::versions)));
  }

  private InheritedError inherited(List<String> inputs) {
    return inputs.stream()
        .map(id -> moved.getOrDefault(id, InheritedError.NONE))
        .reduce(InheritedError.NONE, InheritedError::max);
  }

  private boolean isAnalysis(ElementResult result) {
    return result.element().type().equals(ElementTypes.ANALYSIS.tag());
  }

  private void close(DiscrepancyLog log) {
    outcomes.add(log.worst());
    found.addAll(log.all());
  }

  private void differs(String id, String text) {
    found.add(new Discrepancy(id, Agreement.DIFFERS, text));
  }

  private static Optional<Comparison> find(StudyResult results, Comparison wanted) {
    return results.comparisons().stream()
        .filter(each -> SavedResults.key(each).equals(SavedResults.key(wanted)))
        .findFirst();
  }

  private static String opening(Comparison comparison) {
    return "The ranking of its policies under the costs \"" + comparison.costs() + "\": ";
  }
}
