package org.wearbench.acceptance.processes;

import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Subject;
import org.wearbench.support.states.ObservedStates;

/** The pairs of a bare component and a policy that cannot work. Any other pair has a cost. */
final class ExpectedRefusals {
  /** Some policies refuse the processes that pass a test, with these words. */
  private record Refusal(
      Set<String> policies, BiPredicate<String, Subject> applies, String words) {}

  /** Processes whose future depends on more than the age and the level. */
  private static final Set<String> HIDDEN_STATE =
      Set.of(
          "delayed-wiener",
          "gamma-random-rate",
          "inverse-gaussian-random-drift",
          "modulated-gamma",
          "paris-erdogan",
          "wiener-random-drift");

  private static final List<Refusal> ALL =
      List.of(
          new Refusal(
              Set.of("repair-by-age", "repair-by-level"),
              (process, subject) -> subject.detection() != Detection.EVIDENT,
              "evident"),
          new Refusal(
              Set.of(
                  "dynamic-replacement",
                  "imperfect-maintenance",
                  "quantile-inspection",
                  "repair-by-level",
                  "residual-life-inspection",
                  "stress-based-intervals",
                  "stress-based-limits"),
              (process, subject) -> subject.wear().isEmpty(),
              "no level to inspect"),
          new Refusal(
              Set.of("best-possible", "continuous-monitoring", "periodic-inspection"),
              (process, subject) -> ObservedStates.levelOf(subject).isEmpty(),
              "no level to inspect"),
          new Refusal(
              Set.of("best-possible"),
              (process, subject) -> process.equals("semi-markov"),
              "does not alone tell when it fails"),
          new Refusal(
              Set.of("best-possible"),
              (process, subject) -> HIDDEN_STATE.contains(process),
              "depends on more than its age and level"),
          new Refusal(
              Set.of("failure-finding"),
              (process, subject) -> subject.detection() == Detection.EVIDENT,
              "none to find"),
          new Refusal(
              Set.of("residual-life-inspection"),
              (process, subject) -> process.equals("wiener-random-drift"),
              "mean residual life is infinite"),
          new Refusal(
              Set.of("stress-based-intervals", "stress-based-limits"),
              (process, subject) -> true,
              "adapts to an environment"));

  private ExpectedRefusals() {}

  /** The words of each refusal that applies; none if the pair must be costed. */
  static List<String> words(String process, String policy, Subject subject) {
    return ALL.stream()
        .filter(
            refusal ->
                refusal.policies().contains(policy) && refusal.applies().test(process, subject))
        .map(Refusal::words)
        .toList();
  }
}
