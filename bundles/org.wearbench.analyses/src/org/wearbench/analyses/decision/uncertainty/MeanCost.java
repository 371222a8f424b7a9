package org.wearbench.analyses.decision.uncertainty;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Tally;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.policy.SearchGuide;

/** The mean cost over several versions of a study. Constraints apply to the means too. */
final class MeanCost implements Evaluator {
  /** Screening takes so many of the versions, spread evenly through the list. */
  private static final int SCREENED = 12;

  private final Solution solution;
  private final List<Evaluator> versions;

  /** The mean of some versions, which come in the order of their cost. */
  MeanCost(Solution solution, List<Evaluator> versions) {
    this.solution = solution;
    this.versions = versions;
  }

  /** At most so many items, one from the middle of each equal stretch of a list. */
  static <T> List<T> thinned(List<T> items, int most) {
    int count = Math.min(most, items.size());
    return IntStream.range(0, count)
        .mapToObj(i -> items.get((int) ((i + 0.5) * items.size() / count)))
        .toList();
  }

  @Override
  public Evaluation evaluate(Values decision, Effort effort, Run run) {
    return evaluateAll(List.of(decision), effort, run).get(0);
  }

  @Override
  public List<Evaluation> evaluateAll(List<Values> decisions, Effort effort, Run run) {
    List<Evaluator> used = effort == Effort.SCREEN ? thinned(versions, SCREENED) : versions;
    List<List<Evaluation>> costs =
        run.parallel(used.size(), i -> used.get(i).evaluateAll(decisions, effort, run));
    return IntStream.range(0, decisions.size())
        .mapToObj(i -> mean(costs.stream().map(version -> version.get(i)).toList()))
        .toList();
  }

  private static Evaluation mean(List<Evaluation> all) {
    if (!all.stream().allMatch(Evaluation::hasRate)) {
      return Evaluation.endless();
    }
    Function<Function<Evaluation, Approximation>, Approximation> mean =
        part ->
            all.stream()
                .map(part)
                .reduce(Approximation::plus)
                .orElseThrow()
                .times(1.0 / all.size());
    double failures = mean.apply(Evaluation::failureChance).value();
    Approximation length = mean.apply(Evaluation::cycleLength);
    Approximation inspections = mean.apply(Evaluation::inspections);
    return new Evaluation(
        new Tally(length.value(), inspections.value(), 1 - failures, failures, 0, 0),
        mean.apply(Evaluation::costRate),
        length,
        mean.apply(Evaluation::preventiveShare),
        inspections,
        mean.apply(Evaluation::availability),
        List.of());
  }

  /** A search that needs a start takes the settings that are best at the estimates. */
  @Override
  public <T> Optional<T> as(Class<T> capability) {
    return solution
        .search()
        .evaluator()
        .as(SearchGuide.class)
        .filter(any -> capability == SearchGuide.class)
        .<SearchGuide>map(
            guide ->
                new SearchGuide() {
                  @Override
                  public List<Values> starts(Run run) {
                    return List.of(solution.decision());
                  }

                  @Override
                  public List<String> calendars(Run run) {
                    return guide.calendars(run);
                  }
                })
        .map(capability::cast)
        .or(() -> Evaluator.super.as(capability));
  }
}
