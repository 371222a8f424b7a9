package org.wearbench.analyses.decision.uncertainty;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.analysis.StudyView;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Criterion;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.Solution;
import org.wearbench.support.policy.CompositePolicy;

/**
 * The optima of one policy in many draws, from its costs on one grid that they share. The grid is
 * used only if it finds again the optima of the most extreme draws, which are searched for in full.
 * Thread-safe.
 */
final class InterpolatedOptima {
  /** The share of the cost by which an optimum may be missed: that of the least error bound. */
  private static final double TOLERANCE = 1e-5;

  /** The error allowed in the polynomial. What the optimum loses by it is of the second order. */
  private static final double MISJUDGED = 1e-4;

  private static final double ROUNDING = 1e-10;
  private static final int[] ORDERS = {4, 6};

  private final FixedPolicy policy;
  private final SettingsGrid grid;
  private final Run run;
  private final Map<Integer, double[]> costs = new ConcurrentHashMap<>();

  private InterpolatedOptima(FixedPolicy policy, SettingsGrid grid, Run run) {
    this.policy = policy;
    this.grid = grid;
    this.run = run;
  }

  /** The coarsest grid that serves the extreme draws, which come by their numbers; if any does. */
  static Optional<InterpolatedOptima> of(
      FixedPolicy policy, Map<Integer, StudyView> extremes, Run run) {
    Solution own = policy.solution();
    if (own.evaluation().costRate().simulated()
        || !own.search().criterion().equals(Criterion.LONG_RUN)
        || CompositePolicy.of(own).isPresent()
        || extremes.isEmpty()) {
      return Optional.empty();
    }
    try {
      List<Values> decisions =
          Stream.concat(Stream.of(own), extremes.values().stream().map(policy::solvedIn))
              .map(Solution::decision)
              .toList();
      return IntStream.of(ORDERS)
          .mapToObj(order -> SettingsGrid.around(own.search(), decisions, order))
          .flatMap(Optional::stream)
          .map(grid -> new InterpolatedOptima(policy, grid, run))
          .filter(optima -> optima.serves(List.copyOf(extremes.entrySet())))
          .findFirst();
    } catch (Problem unsolved) {
      return Optional.empty();
    }
  }

  /** The optimum in a draw; nothing if the grid does not hold it, or misjudges its cost. */
  Optional<Solution> in(int draw, StudyView version) {
    Solution own = policy.solution();
    try {
      Evaluator evaluator = policy.in(version, run);
      double[] known = grid.costs(evaluator, run);
      costs.put(draw, known);
      return grid.least(known)
          .flatMap(
              least ->
                  Optional.of(evaluator.evaluate(least.decision(), Evaluator.Effort.REPORT, run))
                      .filter(cost -> agrees(cost, least.rate(), MISJUDGED))
                      .map(
                          cost ->
                              new Solution(
                                  own.task(),
                                  own.search(),
                                  least.decision(),
                                  cost,
                                  own.simulator(),
                                  own.options())));
    } catch (Problem unsuited) {
      return Optional.empty();
    }
  }

  /** The settings with the least mean cost over some draws, if all were costed on the grid. */
  Optional<Values> robust(List<Integer> draws) {
    if (!costs.keySet().containsAll(draws)) {
      return Optional.empty();
    }
    return draws.stream()
        .map(draw -> Objects.requireNonNull(costs.get(draw)))
        .reduce(MathArrays::ebeAdd)
        .flatMap(grid::least)
        .map(SettingsGrid.Least::decision);
  }

  private boolean serves(List<Map.Entry<Integer, StudyView>> extremes) {
    return !run.parallel(
            extremes.size(), i -> serves(extremes.get(i).getKey(), extremes.get(i).getValue()))
        .contains(false);
  }

  /**
   * The settings must also mean the same in the draw as in the study. A residual life does not: the
   * level that it stands for depends on the model.
   */
  private boolean serves(int draw, StudyView version) {
    Solution searched = policy.solvedIn(version);
    double rate = searched.evaluation().costRate().value();
    Evaluation transferred =
        policy.in(version, run).evaluate(searched.decision(), Evaluator.Effort.REPORT, run);
    return agrees(transferred, rate, ROUNDING)
        && in(draw, version)
            .filter(found -> agrees(found.evaluation(), rate, TOLERANCE))
            .isPresent();
  }

  private static boolean agrees(Evaluation cost, double rate, double tolerance) {
    return cost.hasRate()
        && !cost.costRate().simulated()
        && Math.abs(cost.costRate().value() - rate) <= tolerance * rate;
  }
}
