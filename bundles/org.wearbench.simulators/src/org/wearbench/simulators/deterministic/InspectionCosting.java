package org.wearbench.simulators.deterministic;

import org.wearbench.core.Digits;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.PeriodicLimits;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.result.Message;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.chain.WearChain;
import org.wearbench.support.law.VaryingSpeed;
import org.wearbench.support.work.BoundedCache;

/** Chooses how to cost periodic inspection. */
final class InspectionCosting {
  private static final BoundedCache<Wear, Double> LAST_AGES = new BoundedCache<>(8);

  private InspectionCosting() {}

  static Costing of(Subject subject, Wear wear, ShockRates rates, PeriodicLimits rule) {
    if (Double.isInfinite(rule.interval())) {
      return new ReplacementCosting(subject, rule.interval(), false);
    }
    boolean calm = rates.highest(1) == 0;
    boolean differ = wear.process().as(VaryingSpeed.class).isPresent();
    boolean fixedLimit = rule.limit(1) == rule.limit(Integer.MAX_VALUE);
    if (differ && !(calm && fixedLimit)) {
      return Costing.refused("where units differ it needs one fixed limit, and no shocks");
    }
    if (calm && VaryingSpeed.onlyRises(wear.process())) {
      return new GridRefinement(
          (resolution, reported, run) ->
              MonotoneInspection.of(wear)
                  .sums(rule, resolution)
                  .tally(rule.interval(), subject.detection()),
          MonotoneInspection.FINEST);
    }
    if (differ || calm && fixedLimit && WearChain.tooRegular(wear)) {
      return ofDiffusion(subject, wear, rule);
    }
    ChainInspection cycle = new ChainInspection(wear, rates, rule, subject.detection());
    return ChainCosting.of(wear, rates, cycle, cycle::tally);
  }

  /** The wear as a Markov process: itself, or its average over the speeds of its units. */
  static MarkovDegradation markov(Wear wear) {
    return wear.process()
        .as(MarkovDegradation.class)
        .orElseGet(
            () ->
                wear.process()
                    .startingAt(wear.startAge(), wear.start())
                    .as(VaryingSpeed.class)
                    .orElseThrow()
                    .averaged());
  }

  private static Costing ofDiffusion(Subject subject, Wear wear, PeriodicLimits rule) {
    double unending = DiffusionInspection.unending(subject.life());
    if (unending > DiffusionInspection.MOST_UNENDING) {
      return Costing.refused("some of its units never fail");
    }
    double lastAge = LAST_AGES.get(wear, () -> DiffusionInspection.lastAge(subject.life()));
    Costing refinement =
        new GridRefinement(
            (resolution, reported, run) ->
                new DiffusionInspection(wear, lastAge, rule, resolution)
                    .sums(run)
                    .tally(rule.interval(), subject.detection()),
            DiffusionInspection.FINEST);
    return (costs, effort, run) -> leavingOut(unending, refinement.evaluate(costs, effort, run));
  }

  /** Says so if an evaluation leaves out a share of units that never fail. */
  static Evaluation leavingOut(double unending, Evaluation evaluation) {
    return unending < Math.ulp(1.0)
        ? evaluation
        : Evaluations.with(
            evaluation,
            Message.info(
                "Under this model a share of "
                    + Digits.of(unending, 2)
                    + " of the units never fail. The cost leaves them out, and follows the others to"
                    + " the age at which as few are left."));
  }
}
