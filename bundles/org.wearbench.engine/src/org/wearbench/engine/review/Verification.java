package org.wearbench.engine.review;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wearbench.core.Monitor;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.engine.Engine;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.saved.SavedResults;
import org.wearbench.engine.saved.Standing;
import org.wearbench.support.study.Comparison;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.StudyResult;

/**
 * What differs between the results saved in a study and those of a fresh run.
 *
 * @param compared how many saved results were looked at
 * @param notes what a reviewer should know besides
 */
public record Verification(int compared, List<Difference> differences, List<String> notes) {
  /** Machines round the last bit of a logarithm differently, and a search magnifies that. */
  private static final double TOLERANCE = 1e-6;

  /** A sentence about the result of one element or, with an empty id, about the study. */
  public record Difference(String id, String text) {}

  /** Copies the lists. */
  public Verification {
    differences = List.copyOf(differences);
    notes = List.copyOf(notes);
  }

  /** Runs a study from scratch, and compares. */
  public static Verification of(
      StudySpec study, Catalogue catalogue, int threads, Monitor monitor) {
    return SavedResults.of(study).isEmpty()
        ? nothingSaved()
        : of(study, new Engine(catalogue).run(study, List.of(), threads, monitor));
  }

  /** Compares with a run of the whole study. */
  public static Verification of(StudySpec study, StudyResult fresh) {
    SavedResults saved = SavedResults.of(study);
    if (saved.isEmpty()) {
      return nothingSaved();
    }
    StudyResult old = saved.result();
    List<Difference> differences = new ArrayList<>();
    Set<String> notes = new LinkedHashSet<>();
    fresh.messages().stream()
        .filter(message -> message.severity() == Message.Severity.ERROR)
        .forEach(message -> differences.add(new Difference("", message.text())));
    saved
        .repeated()
        .forEach(id -> differences.add(new Difference(id, "Its result is saved more than once.")));
    for (ElementResult before : old.elements()) {
      Optional<ElementResult> now = fresh.element(before.id());
      List<String> texts =
          now.isEmpty()
              ? List.of("A result is saved, but the study has no such element.")
              : compare(saved.standing(before.id()), before.result(), now.get().result());
      texts.forEach(text -> differences.add(new Difference(before.id(), text)));
      now.filter(each -> !each.result().failed() && !each.versions().equals(before.versions()))
          .ifPresent(
              each ->
                  notes.add(
                      "Saved with "
                          + String.join(", ", before.versions())
                          + "; computed with "
                          + String.join(", ", each.versions())
                          + "."));
      now.filter(each -> each.result().failed() && before.result().failed())
          .ifPresent(
              each -> notes.add("\"" + each.id() + "\" failed when it was saved, and fails now."));
    }
    fresh.elements().stream()
        .filter(now -> !saved.has(now.id()))
        .forEach(now -> differences.add(new Difference(now.id(), "No result is saved for it.")));
    Map<List<String>, Comparison> rankings = new LinkedHashMap<>();
    fresh.comparisons().forEach(now -> rankings.put(SavedResults.key(now), now));
    for (Comparison before : old.comparisons()) {
      Comparison now = rankings.remove(SavedResults.key(before));
      (now == null
              ? List.of("It is saved, but is not computed now.")
              : compare(saved.standing(before), before.result(), now.result()))
          .forEach(text -> differences.add(ranking(before, text)));
    }
    rankings
        .values()
        .forEach(now -> differences.add(ranking(now, "It is not among the saved results.")));
    return new Verification(
        old.elements().size() + old.comparisons().size(), differences, List.copyOf(notes));
  }

  /** Whether every result is saved, and agrees. */
  public boolean passed() {
    return differences.isEmpty();
  }

  /** The outcome in one sentence. */
  public String summary() {
    if (compared == 0) {
      return "Nothing could be verified.";
    }
    if (passed()) {
      return (compared == 1
              ? "The saved result agrees"
              : "All " + compared + " saved results agree")
          + " with a fresh computation.";
    }
    return differences.size()
        + (differences.size() == 1 ? " difference" : " differences")
        + " between the saved results and a fresh computation.";
  }

  private static Verification nothingSaved() {
    return new Verification(
        0,
        List.of(
            new Difference(
                "", "The study holds no saved results. Run it, and save its results, first.")),
        List.of());
  }

  private static Difference ranking(Comparison comparison, String text) {
    return new Difference(
        comparison.subject(),
        "The ranking of its policies under the costs \"" + comparison.costs() + "\": " + text);
  }

  private static List<String> compare(Standing standing, Result saved, Result now) {
    List<String> texts = new ArrayList<>();
    if (standing == Standing.EDITED) {
      texts.add("The saved result has been edited since it was saved.");
    } else if (standing == Standing.STALE) {
      texts.add("The saved result is out of date: the study or its data have changed since.");
    }
    if (now.failed() && !saved.failed()) {
      texts.add(
          "It cannot be computed again. " + String.join(" ", now.messages(Message.Severity.ERROR)));
    } else if (saved.failed() && !now.failed()) {
      texts.add(
          "It is computed now, but was saved as failed. "
              + String.join(" ", saved.messages(Message.Severity.ERROR)));
    } else {
      texts.addAll(Differences.between(saved, now, standing == Standing.EDITED ? 0 : TOLERANCE));
    }
    return texts;
  }
}
