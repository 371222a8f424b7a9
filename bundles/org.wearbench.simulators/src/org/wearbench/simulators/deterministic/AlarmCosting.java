package org.wearbench.simulators.deterministic;

import java.util.List;
import org.wearbench.core.Run;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.process.Diffusion;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.result.Message;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.numerics.Approximation;
import org.wearbench.support.policy.LevelAlarm;

/**
 * A watched level on a continuous, stationary path. Such a path meets the limit exactly and starts
 * afresh there, so the cycle follows from two laws of first passage.
 */
record AlarmCosting(Wear wear, Detection detection, LevelAlarm alarm) implements Costing {
  static Costing of(Subject subject, Wear wear, ShockRates rates, LevelAlarm alarm) {
    boolean suits =
        wear.process().as(Diffusion.class).isPresent()
            && wear.process()
                .as(MarkovDegradation.class)
                .filter(MarkovDegradation::stationary)
                .isPresent()
            && rates.highest(1) == 0;
    return suits
        ? new AlarmCosting(wear, subject.detection(), alarm)
        : Costing.refused(
            "to watch a level it needs a continuous path whose law does not change with age, and no shocks");
  }

  @Override
  public Evaluation evaluate(Costs costs, Evaluator.Effort effort, Run run) {
    double limit = Math.max(wear.start(), Math.min(alarm.limit(), wear.threshold()));
    Approximation toLimit = wear.withThreshold(limit).passage(0, wear.start()).mean();
    if (Double.isInfinite(toLimit.value())) {
      return Evaluation.endless();
    }
    if (alarm.retained().isPresent() && limit < wear.threshold()) {
      return repairsAlone(limit, costs);
    }
    Approximation failure = Approximation.exact(limit < wear.threshold() ? 0 : 1);
    Approximation uptime = Approximation.exact(0);
    if (limit < wear.threshold() && alarm.delay() > 0) {
      LifeLaw onward = wear.passage(wear.startAge(), limit);
      failure =
          Approximation.bounded(
              onward.failure(alarm.delay()), onward.reliabilityWithError(alarm.delay()).error());
      uptime = onward.meanUpTo(alarm.delay());
    }
    return Evaluations.disturbed(
        tally(toLimit.value(), failure.value(), uptime.value()),
        costs,
        tally(toLimit.value() + toLimit.error(), failure.value(), uptime.value()),
        tally(toLimit.value(), failure.value() + failure.error(), uptime.value()),
        tally(toLimit.value(), failure.value(), uptime.value() - uptime.error()));
  }

  private Tally tally(double toLimit, double failure, double uptime) {
    double downtime = detection == Detection.EVIDENT ? 0 : Math.max(0, alarm.delay() - uptime);
    return new Tally(toLimit + uptime + downtime, 0, 1 - failure, failure, downtime, 0);
  }

  /** J₀: one repair in each mean time that the path takes to regain the limit. It never fails. */
  private Evaluation repairsAlone(double limit, Costs costs) {
    double left = wear.start() + alarm.retained().orElseThrow() * (limit - wear.start());
    Approximation gap = wear.withThreshold(limit).passage(wear.startAge(), left).mean();
    double rate = costs.repair() / gap.value();
    Approximation none = Approximation.exact(0);
    return new Evaluation(
        new Tally(gap.value(), 0, 0, 0, 0, 1),
        Approximation.bounded(rate, rate * gap.error() / gap.value()),
        Approximation.exact(Double.POSITIVE_INFINITY),
        none,
        none,
        Approximation.exact(1),
        List.of(
            Message.info(
                "A continuous path always meets the limit before the threshold, so the unit is never replaced. The cost rate is that of its repairs.")));
  }
}
