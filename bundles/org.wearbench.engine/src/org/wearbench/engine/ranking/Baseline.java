package org.wearbench.engine.ranking;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.subject.Detection;
import org.wearbench.engine.policy.RunToFailureSpec;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.policy.Ranking;

/**
 * What a saving is measured against: today's practice, or else running to failure.
 *
 * @param current whether it is today's practice
 */
record Baseline(String name, Solution solution, boolean current) {
  /** Marks the policy that is today's practice. */
  private static final String CURRENT = "current";

  /** The names by which a study says the same. */
  private static final Pattern TODAY =
      Pattern.compile(
          "(?i)(the )?(today|current|present|existing)(['’]s)?([ _-](practice|plan|policy))?");

  /**
   * The baseline among some rivals.
   *
   * @param runToFailure costs that policy, for a study that does not hold it
   */
  static Optional<Baseline> of(
      List<Ranking.Entry> entries, Supplier<Optional<Solution>> runToFailure) {
    List<Ranking.Entry> fixed =
        entries.stream().filter(entry -> entry.solution().evaluation().hasRate()).toList();
    return fixed.stream()
        .filter(entry -> entry.policy().attribute(CURRENT).strip().equals("true"))
        .findFirst()
        .or(() -> fixed.stream().filter(Baseline::isNamedToday).findFirst())
        .map(entry -> new Baseline("today's practice", entry.solution(), true))
        .or(
            () ->
                fixed.stream()
                    .filter(Baseline::plansNothing)
                    .map(Ranking.Entry::solution)
                    .findFirst()
                    .or(runToFailure)
                    .filter(solution -> solution.evaluation().hasRate())
                    .map(
                        solution ->
                            new Baseline(
                                "running to failure"
                                    + (staysDown(solution) ? " and leaving the unit down" : ""),
                                solution,
                                false)));
  }

  Approximation rate() {
    return solution.evaluation().costRate();
  }

  private static boolean isNamedToday(Ranking.Entry entry) {
    return entry.solution().search().variables().isEmpty()
        && entry.policy().attribute(CURRENT).isBlank()
        && Stream.of(entry.policy().id(), entry.policy().label())
            .anyMatch(TODAY.asMatchPredicate());
  }

  /** A repair may be planned, as at an alarm, unless the policy is running to failure by name. */
  private static boolean plansNothing(Ranking.Entry entry) {
    Tally tally = entry.solution().evaluation().tally();
    return entry.solution().search().variables().isEmpty()
        && tally.preventives() == 0
        && tally.inspections() == 0
        && (tally.repairs() == 0 || entry.policy().kind().equals(RunToFailureSpec.KIND));
  }

  private static boolean staysDown(Solution solution) {
    return solution.task().subject().detection() != Detection.EVIDENT;
  }
}
