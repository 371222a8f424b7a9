package org.wearbench.simulators;

import java.util.Optional;
import org.wearbench.core.chain.Exposure;
import org.wearbench.core.policy.PeriodicLimits;
import org.wearbench.core.process.MonotoneDegradation;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;

/** Chooses how to cost periodic inspection. */
final class InspectionCosting {
  private InspectionCosting() {}

  static Costing of(Subject subject, PeriodicLimits rule) {
    Optional<DirectWear> direct = subject.as(DirectWear.class);
    if (direct.isEmpty() || subject.wear().isEmpty()) {
      return Costing.refused(
          "the level alone does not tell when this subject fails, or is not read exactly");
    }
    if (subject.timeStep() > 0) {
      return Costing.refused("the process moves in steps of time");
    }
    if (Double.isInfinite(rule.interval())) {
      return new ReplacementCosting(subject, rule.interval(), false);
    }
    Wear wear = subject.wear().get();
    Optional<MonotoneDegradation> monotone = wear.process().as(MonotoneDegradation.class);
    if (monotone.isPresent() && direct.get().shocks().isEmpty()) {
      return new Refinement(
          (resolution, reported, run) ->
              MonotoneInspection.of(wear, monotone.get())
                  .sums(rule, resolution)
                  .tally(rule.interval(), subject.detection()),
          MonotoneInspection.FINEST);
    }
    ShockRates rates = direct.get().shocks().orElse(Exposure.CALM);
    return ChainCosting.of(
        subject,
        wear,
        rates,
        (resolution, reported, run) ->
            new ChainInspection(wear, rates, rule)
                .sums(resolution, reported, run)
                .tally(rule.interval(), subject.detection()));
  }
}
