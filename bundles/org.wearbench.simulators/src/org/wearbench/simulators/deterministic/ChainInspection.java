package org.wearbench.simulators.deterministic;

import java.util.Optional;
import java.util.function.IntFunction;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.policy.PeriodicLimits;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.chain.LevelDistribution;
import org.wearbench.support.chain.LevelMesh;
import org.wearbench.support.chain.LevelTransition;
import org.wearbench.support.chain.ShockExposure;
import org.wearbench.support.chain.TransitionMatrix;
import org.wearbench.support.chain.WearAndShockTransitions;
import org.wearbench.support.chain.WearChain;
import org.wearbench.support.work.BoundedCache;

/**
 * Periodic inspection of any wear that has a {@link WearChain}, with or without shocks. It gives
 * the sums of Huynh (2011), section 4.3.3, without that source's approximation of the overshoot.
 */
record ChainInspection(Wear wear, ShockRates rates, PeriodicLimits rule, Detection detection) {
  /** Where things change with age, a cycle is followed through at most so many inspections. */
  private static final int MOST_INTERVALS = 20_000;

  /**
   * A matrix costs as much as a law for each node, so a cycle's first inspections, one for so many
   * nodes, go without.
   */
  private static final int NODES_FOR_INSPECTION = 4;

  private static final BoundedCache<Calendar, InspectionStages> CALENDARS =
      new BoundedCache<>(96, 256);
  private static final BoundedCache<Calendar, TransitionMatrix> LEAPS = new BoundedCache<>(32);

  private record Calendar(
      Wear wear, ShockRates rates, int resolution, double edge, double interval) {}

  /**
   * @param atLimit whether to lay the mesh with an edge at the limit, which is more accurate but
   *     serves no other limit
   */
  Tally tally(int resolution, boolean atLimit, Run run) {
    boolean farOut =
        Double.isInfinite(wear.threshold())
            && rule.limit(1) - wear.start() > 2 * (rates.level() - wear.start());
    double edge = atLimit || farOut ? rule.limit(1) : rates.level();
    WearChain chain = WearChain.of(wear, resolution, rates.level(), edge);
    Calendar calendar = new Calendar(wear, rates, resolution, edge, rule.interval());
    InspectionSums sums =
        chain.monotone() ? fromStages(chain, calendar, run) : byCutting(chain, calendar, run);
    return sums.tally(rule.interval(), detection);
  }

  private boolean fixedFrom(WearAndShockTransitions flow, int inspection) {
    return flow.steadyFrom(inspection * rule.interval())
        && rule.limit(inspection) == rule.limit(Integer.MAX_VALUE);
  }

  /**
   * A path that never falls has passed every inspection if it passes the last, so the stages serve
   * all limits.
   */
  private InspectionSums fromStages(WearChain chain, Calendar calendar, Run run) {
    WearAndShockTransitions flow = chain.flow(ShockExposure.fatal(rates));
    if (flow.steadyFrom(0) && !fixedFrom(flow, 1)) {
      return byCutting(chain, calendar, run);
    }
    InspectionStages stages =
        CALENDARS.get(calendar, () -> new InspectionStages(flow, chain.newUnit(), rule.interval()));
    double intervals = 0;
    double survived = 0;
    double uptime = 0;
    for (int k = 0; k == 0 || rule.limit(k) > wear.start(); k++) {
      check(k, run);
      InspectionStages.Stage stage = stages.at(k);
      LevelDistribution passed =
          k * rule.interval() <= Math.max(0, wear.startAge())
              ? stage.level()
              : chain.mesh().below(stage.level(), rule.limit(k));
      intervals += passed.total();
      survived += passed.mean(stage.survival());
      uptime += passed.mean(stage.uptime());
      if (stages.last(k) || passed.size() < TransitionMatrix.SPENT) {
        break;
      }
    }
    return new InspectionSums(
        intervals, intervals - survived, intervals * rule.interval() - uptime);
  }

  /** Any other path is followed from one inspection to the next, less what each replaces. */
  private InspectionSums byCutting(WearChain chain, Calendar calendar, Run run) {
    WearAndShockTransitions flow = chain.flow(ShockExposure.fatal(rates));
    LevelMesh mesh = chain.mesh();
    IntFunction<LevelTransition> moves = flow.intervals(rule.interval());
    double intervals = 0;
    double survived = 0;
    double uptime = 0;
    LevelDistribution passed = chain.newUnit();
    for (int k = 0; passed.size() >= TransitionMatrix.SPENT; k++) {
      check(k, run);
      int index = k;
      double limit = rule.limit(k + 1);
      double age = k * rule.interval();
      boolean early = flow.steadyFrom(age) && k < mesh.size() / NODES_FOR_INSPECTION;
      boolean last = !early && flow.steadyFrom(age) && fixedFrom(flow, k + 1);
      LevelTransition move =
          last
              ? LEAPS.get(calendar, () -> TransitionMatrix.of(moves.apply(index), mesh.size()))
              : early ? flow.over(age, age + rule.interval()) : moves.apply(k);
      if (last) {
        TransitionMatrix leap = TransitionMatrix.of(move, mesh.size());
        passed =
            settled(
                new TransitionMatrix(mesh.size(), node -> mesh.below(leap.from(node), limit))
                    .repeated(passed));
      }
      LevelDistribution arrived = move.forward(new LevelDistribution(passed.at(), 0, 0));
      intervals += passed.total();
      survived += arrived.total();
      uptime += arrived.uptime();
      if (last) {
        break;
      }
      passed =
          (k + 1) * rule.interval() <= wear.startAge() && limit > wear.start()
              ? arrived
              : mesh.below(arrived, limit);
    }
    return new InspectionSums(
        intervals, intervals - survived, intervals * rule.interval() - uptime);
  }

  static LevelDistribution settled(Optional<LevelDistribution> sum) {
    return sum.orElseThrow(ChainInspection::tooLong);
  }

  private static void check(int inspection, Run run) {
    run.checkCancelled();
    if (inspection > MOST_INTERVALS) {
      throw tooLong();
    }
  }

  private static Problem tooLong() {
    return new Problem(
        "interval",
        "A cycle holds too many inspections to follow (the cap is "
            + Digits.of(MOST_INTERVALS)
            + " where the model changes with age, and a million million otherwise). Inspect less"
            + " often, or use monte-carlo.");
  }
}
