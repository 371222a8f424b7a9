package org.wearbench.ui.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wearbench.core.Lazy;
import org.wearbench.core.Units;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.result.Message;
import org.wearbench.engine.Fingerprints;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.saved.SavedResults;
import org.wearbench.engine.saved.Standing;
import org.wearbench.support.study.Comparison;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.FitComparison;
import org.wearbench.support.study.StudyResult;

/**
 * The results, problems and data of one version of an open study.
 *
 * @param computed the results of this session
 * @param shown those, with the results saved in the file where one is lacking
 * @param standings how far each of those shown can be trusted
 * @param data the datasets that could be read
 * @param uses the ids that each element was last seen to refer to
 */
public record StudyState(
    StudySpec study,
    StudyResult computed,
    StudyResult shown,
    Map<String, Standing> standings,
    List<StudyProblem> issues,
    Map<String, Dataset> data,
    Map<String, List<String>> uses) {
  static StudyState none(StudySpec study) {
    return new StudyState(
        study,
        ResultMerge.none(study),
        ResultMerge.none(study),
        Map.of(),
        List.of(),
        Map.of(),
        Map.of());
  }

  /**
   * The same knowledge, with the elements of a later version of the study. Nothing is judged anew.
   */
  public StudyState on(StudySpec later) {
    return new StudyState(later, computed, shown, standings, issues, data, uses);
  }

  /** The same results, judged against a later version of the study. This reads the data files. */
  StudyState assessed(StudySpec later) {
    return assess(later, ResultMerge.join(later, ResultMerge.none(later), computed), issues, data);
  }

  /**
   * With what the engine has found of some elements.
   *
   * @param isRun whether those are results, and not just the messages of a check
   */
  StudyState with(StudyResult fresh, boolean isRun, Map<String, Dataset> read) {
    StudyState next =
        assess(study, isRun ? ResultMerge.join(study, computed, fresh) : computed, issues, read);
    List<StudyProblem> found = new ArrayList<>(StudyProblem.in("", fresh.messages()).toList());
    next.betterFits().forEach(fit -> found.add(new StudyProblem("", fit.warning())));
    for (Spec element : study.elements()) {
      String id = element.id();
      fresh
          .element(id)
          .map(now -> StudyProblem.in(id, now.result().messages()))
          .orElseGet(() -> issues.stream().filter(old -> old.element().equals(id)))
          .forEach(found::add);
      next.shown
          .element(id)
          .filter(result -> next.standing(id) == Standing.CURRENT)
          .ifPresent(result -> StudyProblem.in(id, result.result().messages()).forEach(found::add));
    }
    return new StudyState(
        study,
        next.computed,
        next.shown,
        next.standings,
        found.stream().distinct().toList(),
        read,
        uses(fresh));
  }

  private StudyState assess(
      StudySpec study, StudyResult computed, List<StudyProblem> issues, Map<String, Dataset> data) {
    Fingerprints fingerprints = new Fingerprints(study);
    Lazy<SavedResults> saved = new Lazy<>(() -> SavedResults.of(study));
    boolean complete =
        study.elements().stream()
            .allMatch(element -> ResultMerge.good(computed, element.id()).isPresent());
    StudyResult shown =
        complete ? computed : ResultMerge.join(study, saved.get().result(), computed);
    Map<String, Standing> standings = new HashMap<>();
    for (ElementResult result : shown.elements()) {
      standings.put(
          result.id(),
          isAmong(computed, result)
              ? fingerprints.isCurrent(result) ? Standing.CURRENT : Standing.STALE
              : saved.get().standing(result.id()));
    }
    if (!complete) {
      shown.comparisons().stream()
          .filter(comparison -> !computed.comparisons().contains(comparison))
          .forEach(comparison -> standings.put(key(comparison), saved.get().standing(comparison)));
    }
    return new StudyState(study, computed, shown, Map.copyOf(standings), issues, data, uses(shown));
  }

  private Map<String, List<String>> uses(StudyResult results) {
    Map<String, List<String>> all = new HashMap<>(uses);
    results.elements().forEach(result -> all.put(result.id(), result.inputs()));
    return all;
  }

  private static boolean isAmong(StudyResult results, ElementResult result) {
    return results.element(result.id()).filter(own -> own == result).isPresent();
  }

  /** No id holds a null character. */
  private static String key(Comparison comparison) {
    return comparison.subject() + "\0" + comparison.costs();
  }

  /** How far an element's result can be trusted. One that is lacking counts as out of date. */
  public Standing standing(String id) {
    return standings.getOrDefault(id, Standing.STALE);
  }

  /** How far a ranking can be trusted: no further than any policy in it, or any that should be. */
  public Standing standing(Comparison comparison) {
    Stream<String> policies =
        Stream.concat(
            comparison.policies().stream(),
            rivals(comparison).stream().filter(id -> !hasFailed(id)));
    return Stream.concat(
            policies.map(this::standing),
            Stream.of(standings.getOrDefault(key(comparison), Standing.CURRENT)))
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  /** The processes in use that another clearly beats, by the results that hold. */
  public List<FitComparison.BetterFit> betterFits() {
    return FitComparison.betterFits(
        shown.elements().stream().filter(result -> standing(result.id()).holds()).toList());
  }

  /** The policies that a comparison would rank now. */
  public List<String> rivals(Comparison comparison) {
    return ResultMerge.rivals(study, comparison);
  }

  /** Whether the result shown for an element comes from the file. */
  public boolean isSaved(String id) {
    return shown.element(id).filter(result -> !isAmong(computed, result)).isPresent();
  }

  /** Whether an element has an error now. */
  public boolean hasFailed(String id) {
    return issues.stream().anyMatch(issue -> issue.element().equals(id) && issue.isError());
  }

  /** The errors and warnings of an element, or of the study for the empty id. */
  public List<Message> messages(String id) {
    return issues.stream()
        .filter(issue -> issue.element().equals(id))
        .map(StudyProblem::message)
        .toList();
  }

  /** An element and all that it refers to, nearest first. */
  public Set<String> sources(String id) {
    Set<String> sources = new LinkedHashSet<>(List.of(id));
    for (boolean grown = true; grown; ) {
      grown = sources.addAll(sources.stream().flatMap(each -> inputs(each).stream()).toList());
    }
    return sources;
  }

  private List<String> inputs(String id) {
    return uses.getOrDefault(id, List.of());
  }

  /** A dataset, if it could be read. */
  public Optional<Dataset> dataset(String id) {
    Dataset found = data.get(id);
    return found == null ? Optional.empty() : Optional.of(found);
  }

  /** The units of an element, whose level is that of the readings it rests on. */
  public Units units(String id) {
    return sources(id).stream()
        .flatMap(source -> dataset(source).flatMap(rows -> rows.as(DegradationData.class)).stream())
        .findFirst()
        .map(readings -> study.units().withLevel(readings.levelUnit()))
        .orElse(study.units());
  }
}
