package org.wearbench.simulators.deterministic;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wearbench.core.Lazy;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.chain.LevelDistribution;
import org.wearbench.support.chain.LevelDistributionByAge;
import org.wearbench.support.chain.LevelMesh;
import org.wearbench.support.chain.ShockExposure;
import org.wearbench.support.chain.WearChain;
import org.wearbench.support.policy.MinimalRepairs;
import org.wearbench.support.work.BoundedCache;

/**
 * Minimal repair of shocks by age or by level (Huynh 2011, sections 5.4 and 5.5, without the
 * approximation of the overshoot).
 */
record RepairCosting(Wear wear, ShockRates rates, MinimalRepairs rule) {
  private static final BoundedCache<Repairing, LevelDistributionByAge> COURSES =
      new BoundedCache<>(64, 512);

  private record Repairing(Wear wear, ShockRates rates, double limit, int resolution) {}

  static Costing of(Wear wear, ShockRates rates, MinimalRepairs rule) {
    boolean allRepaired =
        Double.isInfinite(rule.repairAge()) && rule.repairLimit() == Double.POSITIVE_INFINITY;
    if (allRepaired && Double.isInfinite(rule.date()) && Double.isInfinite(wear.threshold())) {
      // Nothing ever ends the cycle, and in the long run the unit is past the switching level.
      Approximation shocks =
          Approximation.exact(rates.highSlope() > 0 ? Double.POSITIVE_INFINITY : rates.high());
      return (costs, effort, run) ->
          Evaluation.neverReplaced(
              new Costs(0, 0, 0, 0, costs.inspection() + costs.repair()), shocks);
    }
    RepairCosting costing = new RepairCosting(wear, rates, rule);
    return ChainCosting.of(
        wear,
        rates,
        costing,
        (resolution, reported, run) ->
            reported
                ? costing.tally(resolution, rule.repairLimit())
                : costing.interpolated(resolution));
  }

  /**
   * Each limit needs a mesh of its own. A search tries many, and so takes them from the few at the
   * nodes around them.
   */
  private Tally interpolated(int resolution) {
    double limit = rule.repairLimit();
    LevelMesh mesh = WearChain.of(wear, resolution, rates.level()).mesh();
    if (limit <= wear.start() || limit >= mesh.top() || limit == rates.level()) {
      return tally(resolution, limit);
    }
    double[] weights = mesh.unitAt(limit).at();
    int[] nodes = IntStream.range(0, weights.length).filter(node -> weights[node] != 0).toArray();
    List<Tally> around =
        Arrays.stream(nodes).mapToObj(node -> tally(resolution, mesh.level(node))).toList();
    ToDoubleFunction<ToDoubleFunction<Tally>> blend =
        part ->
            Math.max(
                0,
                IntStream.range(0, nodes.length)
                    .mapToDouble(i -> weights[nodes[i]] * part.applyAsDouble(around.get(i)))
                    .sum());
    return new Tally(
        blend.applyAsDouble(Tally::length),
        blend.applyAsDouble(Tally::inspections),
        blend.applyAsDouble(Tally::preventives),
        blend.applyAsDouble(Tally::correctives),
        0,
        blend.applyAsDouble(Tally::repairs));
  }

  private Tally tally(int resolution, double limit) {
    Lazy<WearChain> chain = new Lazy<>(() -> WearChain.of(wear, resolution, rates.level(), limit));
    double change = Math.min(rule.repairAge(), rule.date());
    LevelDistribution early =
        COURSES
            .get(
                new Repairing(wear, rates, limit, resolution),
                () ->
                    new LevelDistributionByAge(
                        chain.get().flow(ShockExposure.repairedBelow(rates, limit)),
                        0,
                        chain.get().newUnit()))
            .at(change);
    LevelDistribution late =
        change < rule.date()
            ? new LevelDistributionByAge(
                    chain.get().flow(ShockExposure.fatal(rates)), change, early)
                .at(rule.date())
            : early;
    double repairs = Math.max(0, early.shocks());
    double preventive = Double.isInfinite(rule.date()) ? 0 : Math.max(0, Math.min(1, late.total()));
    return new Tally(
        late.uptime(),
        repairs + Math.max(0, 1 - early.total()),
        preventive,
        1 - preventive,
        0,
        repairs);
  }
}
