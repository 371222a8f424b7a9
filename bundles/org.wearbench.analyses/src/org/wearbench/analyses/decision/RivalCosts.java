package org.wearbench.analyses.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wearbench.core.Problem;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.policy.Solution;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.policy.Ranking;

/**
 * Rival policies, each at its best in one version of a study. It keeps none of their models.
 *
 * @param policyCosts one for each policy, in order; empty for one that failed or has no cost rate
 * @param winner the place of the policy to choose, or {@link #NONE}
 * @param problems why policies have no cost
 */
public record RivalCosts(
    List<Optional<PolicyCost>> policyCosts, int winner, List<String> problems) {
  /** The winner when no policy has a rank. */
  public static final int NONE = -1;

  /**
   * One policy's best settings and their cost.
   *
   * @param found the values of the variables that were searched
   * @param rank as in a {@link Ranking}
   */
  public record PolicyCost(Map<String, Double> found, Approximation rate, int rank) {}

  /** Solves the policies in a version of the study. */
  public static RivalCosts of(RivalPolicies rivals, StudyView study) {
    return of(rivals, study, policy -> Optional.empty());
  }

  /** The same, where the solutions at some places in the list are had more quickly. */
  public static RivalCosts of(
      RivalPolicies rivals, StudyView study, IntFunction<Optional<Solution>> known) {
    Map<ElementInfo, Solution> solved = new LinkedHashMap<>();
    List<String> problems = new ArrayList<>();
    for (ElementInfo policy : rivals.policies()) {
      try {
        solved.put(
            policy,
            known
                .apply(rivals.policies().indexOf(policy))
                .orElseGet(() -> study.model(policy.id(), Solution.class)));
      } catch (Problem problem) {
        problems.add(problem.text());
      }
    }
    Ranking ranking =
        new Ranking(
            List.copyOf(solved.keySet()), policy -> Objects.requireNonNull(solved.get(policy)));
    List<Optional<PolicyCost>> policyCosts =
        new ArrayList<>(
            Collections.nCopies(rivals.policies().size(), Optional.<PolicyCost>empty()));
    for (Ranking.Entry entry : ranking.entries()) {
      Solution solution = entry.solution();
      Map<String, Double> found = new LinkedHashMap<>();
      solution
          .search()
          .variables()
          .forEach(
              variable -> found.put(variable.name(), solution.decision().number(variable.name())));
      if (solution.evaluation().hasRate()) {
        policyCosts.set(
            rivals.policies().indexOf(entry.policy()),
            Optional.of(new PolicyCost(found, entry.rate(), entry.rank())));
      } else {
        problems.add("\"" + entry.policy().label() + "\" has no long-run cost rate.");
      }
    }
    return new RivalCosts(
        policyCosts,
        ranking.winner().map(entry -> rivals.policies().indexOf(entry.policy())).orElse(NONE),
        problems);
  }

  /** The cost rate of a policy; infinite if it has none. */
  public double rate(int policy) {
    return policyCosts
        .get(policy)
        .map(cost -> cost.rate().value())
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Whether a policy has a cost rate and meets the constraints. */
  public boolean ranked(int policy) {
    return policyCosts.get(policy).filter(cost -> cost.rank() > 0).isPresent();
  }

  /** The places of the policies that tie for the first rank. */
  public int[] leaders() {
    return IntStream.range(0, policyCosts.size())
        .filter(policy -> policyCosts.get(policy).filter(cost -> cost.rank() == 1).isPresent())
        .toArray();
  }

  /** The least cost rate of a policy with a rank; infinite if there is none. */
  public double least() {
    return Arrays.stream(leaders()).mapToDouble(this::rate).min().orElse(Double.POSITIVE_INFINITY);
  }
}
