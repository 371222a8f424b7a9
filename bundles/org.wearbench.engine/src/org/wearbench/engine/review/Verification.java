package org.wearbench.engine.review;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.core.Monitor;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.engine.Engine;
import org.wearbench.engine.StudySpec;
import org.wearbench.engine.saved.SavedResults;
import org.wearbench.support.study.StudyResult;

/**
 * How the results saved in a study stand against a fresh run.
 *
 * @param outcomes for each saved result, the worst agreement of its items
 * @param notes what a reviewer should know besides
 * @param fresh the results of that run, which replace whatever is superseded
 */
public record Verification(
    List<Agreement> outcomes,
    List<Discrepancy> discrepancies,
    List<String> notes,
    Optional<StudyResult> fresh) {
  /** Copies the lists. */
  public Verification {
    outcomes = List.copyOf(outcomes);
    discrepancies = List.copyOf(discrepancies);
    notes = List.copyOf(notes);
  }

  /** Runs a study from scratch, and compares. */
  public static Verification of(
      StudySpec study, Catalogue catalogue, int threads, Monitor monitor) {
    return of(study, new Engine(catalogue), threads, monitor);
  }

  /** The same with an engine that may remember the fresh results. */
  public static Verification of(StudySpec study, Engine engine, int threads, Monitor monitor) {
    SavedResults saved = SavedResults.of(study);
    if (saved.isEmpty()) {
      return new Verification(
          List.of(),
          List.of(
              new Discrepancy(
                  "",
                  Agreement.DIFFERS,
                  "The study holds no saved results. Run it, and save its results, first.")),
          List.of(),
          Optional.empty());
    }
    StudyResult fresh = engine.run(study, List.of(), threads, monitor);
    return new StudyVerifier(
            saved, fresh, new StudyRerun(study, engine, engine.catalogue(), threads, monitor))
        .verify();
  }

  /** The discrepancies of one class. */
  public List<Discrepancy> discrepancies(Agreement agreement) {
    return discrepancies.stream().filter(each -> each.agreement() == agreement).toList();
  }

  /** What fails the verification. */
  public List<Discrepancy> differences() {
    return discrepancies(Agreement.DIFFERS);
  }

  /** Whether every result is saved, and none differs. */
  public boolean passed() {
    return differences().isEmpty();
  }

  /** The fresh recommendation, unless all is as it was saved. */
  public List<String> recommendation() {
    return discrepancies.isEmpty()
        ? List.of()
        : fresh.map(StudyResult::recommendation).orElse(List.of());
  }

  /** The outcome in a sentence or two. */
  public String summary() {
    int count = outcomes.size();
    if (count == 0) {
      return "Nothing could be verified.";
    }
    if (discrepancies.isEmpty()) {
      return (count == 1 ? "The saved result agrees" : "All " + count + " saved results agree")
          + " with a fresh computation.";
    }
    String tally =
        "Saved results: "
            + Stream.of(Agreement.values())
                .filter(outcomes::contains)
                .map(
                    agreement ->
                        agreement.words() + ", " + Collections.frequency(outcomes, agreement))
                .collect(Collectors.joining("; "))
            + ".";
    int differences = differences().size();
    if (differences > 0) {
      return differences
          + (differences == 1 ? " difference" : " differences")
          + " between the saved results and a fresh computation. "
          + tally;
    }
    return "No difference. "
        + tally
        + (outcomes.contains(Agreement.SUPERSEDED)
            ? " What is superseded is not confirmed as it was saved: rely on the fresh results."
            : "");
  }
}
