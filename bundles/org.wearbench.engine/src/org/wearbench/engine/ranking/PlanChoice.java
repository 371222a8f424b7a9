package org.wearbench.engine.ranking;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Solution;
import org.wearbench.engine.ElementTypes;
import org.wearbench.support.policy.Ranking;
import org.wearbench.support.policy.RobustPlan;

/**
 * The one plan to recommend: the cheapest for the estimates, unless an analysis of the uncertainty
 * finds another that is clearly cheaper on average.
 *
 * @param robust what such an analysis found
 * @param overruled whether the plan is that analysis's
 */
record PlanChoice(
    Ranking.Entry entry,
    RoundedPlan plan,
    Optional<Baseline> baseline,
    Optional<RobustPlan> robust,
    boolean overruled) {
  /** Rounding may cost this share. */
  static final double ROUNDING = 0.01;

  /** A smaller expected gain is no reason to leave the plan that the ranking shows. */
  static final double MATERIAL = 0.005;

  static PlanChoice of(Ranking ranking, Ranking.Entry winner, RankingInputs inputs) {
    Optional<Baseline> baseline =
        Baseline.of(
            ranking.entries(),
            () ->
                RankingInputs.attempt(
                    () -> Optional.of(inputs.runToFailure().apply(winner.policy()))));
    Optional<RobustPlan> robust = robust(ranking, inputs);
    Optional<RobustPlan> better = robust.filter(found -> found.gain() > MATERIAL);
    Ranking.Entry entry =
        better
            .flatMap(
                found ->
                    ranking.entries().stream()
                        .filter(each -> each.policy().id().equals(found.policy()))
                        .findFirst())
            .orElse(winner);
    Solution solution = entry.solution();
    Values exact = better.map(found -> found.settingsOf(solution)).orElse(solution.decision());
    // Rounding must not eat the saving, nor undo the choice of the robust plan.
    double budget =
        Math.min(
            better.map(found -> Math.min(ROUNDING, found.gain() / 2)).orElse(ROUNDING),
            baseline
                .map(other -> Math.abs(other.rate().value() / entry.rate().value() - 1) / 2)
                .filter(gap -> gap > 0)
                .orElse(ROUNDING));
    return RankingInputs.attempt(
            () -> Optional.of(RoundedPlan.of(solution, exact, budget, inputs.run())))
        .map(plan -> new PlanChoice(entry, plan, baseline, robust, better.isPresent()))
        .orElseGet(
            () ->
                new PlanChoice(
                    winner,
                    RoundedPlan.asFound(winner.solution()),
                    baseline,
                    Optional.empty(),
                    false));
  }

  /** The advice of the first analysis that weighed the winner against all its rivals. */
  private static Optional<RobustPlan> robust(Ranking ranking, RankingInputs inputs) {
    List<String> rivals = ranking.entries().stream().map(entry -> entry.policy().id()).toList();
    return inputs.results().stream()
        .filter(
            each ->
                each.element().type().equals(ElementTypes.ANALYSIS.tag())
                    && !each.result().failed())
        .filter(
            each ->
                rivals.size() == 1 || !rivals.contains(each.element().attribute("subject").strip()))
        .flatMap(each -> rivals.stream().flatMap(id -> RobustPlan.in(each.result(), id).stream()))
        .findFirst();
  }
}
