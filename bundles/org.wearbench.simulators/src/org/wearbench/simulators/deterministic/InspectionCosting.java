package org.wearbench.simulators.deterministic;

import java.util.Optional;
import org.wearbench.core.policy.PeriodicLimits;
import org.wearbench.core.process.MonotoneDegradation;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;

/** Chooses how to cost periodic inspection. */
final class InspectionCosting {
  private InspectionCosting() {}

  static Costing of(Subject subject, Wear wear, ShockRates rates, PeriodicLimits rule) {
    if (Double.isInfinite(rule.interval())) {
      return new ReplacementCosting(subject, rule.interval(), false);
    }
    Optional<MonotoneDegradation> monotone = wear.process().as(MonotoneDegradation.class);
    if (monotone.isPresent() && rates.highest(1) == 0) {
      return new GridRefinement(
          (resolution, reported, run) ->
              MonotoneInspection.of(wear, monotone.get())
                  .sums(rule, resolution)
                  .tally(rule.interval(), subject.detection()),
          MonotoneInspection.FINEST);
    }
    ChainInspection cycle = new ChainInspection(wear, rates, rule, subject.detection());
    return ChainCosting.of(wear, rates, cycle, cycle::tally);
  }
}
