package org.wearbench.policies.repair;

import java.util.List;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.Diffusion;
import org.wearbench.core.process.MarkovDegradation;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.policies.common.InspectionInterval;
import org.wearbench.policies.common.PolicyWording;
import org.wearbench.policies.common.WatchedLevel;
import org.wearbench.support.law.VaryingSpeed;
import org.wearbench.support.policy.LevelAlarm;

/** Imperfect maintenance with an interval of 0: the level is watched, and repaired at the limit. */
record ContinuousRepair(Subject subject, Wear wear) implements Policy {
  /**
   * The policy for a subject.
   *
   * @throws Problem if it would repair without end, or has no cost rate
   */
  static Policy of(Subject subject, Wear wear, Costs costs, Settings settings) {
    WatchedLevel.requireFailuresSeen(subject);
    if (settings.given().number(ImperfectMaintenance.RETAINED) == 1) {
      throw new Problem(
          ImperfectMaintenance.RETAINED,
          "With an interval of 0, a repair that takes nothing away would be made without end. Give retained below 1.");
    }
    Degradation process = wear.process();
    boolean continuous =
        process
            .as(VaryingSpeed.class)
            .<Degradation>map(VaryingSpeed::typical)
            .orElse(process)
            .as(Diffusion.class)
            .isPresent();
    if (continuous
        && costs.criterion().longRun()
        && subject.as(ShockRates.class).isEmpty()
        && process.as(MarkovDegradation.class).filter(MarkovDegradation::stationary).isEmpty()) {
      throw new Problem(
          InspectionInterval.INTERVAL,
          "With an interval of 0 this unit is never replaced, and its pace depends on its age or on the unit, so there is no one long-run cost rate. Give the costs a horizon, or a positive interval.");
    }
    return new ContinuousRepair(subject, wear);
  }

  @Override
  public List<Variable> variables() {
    return List.of(WatchedLevel.variable(ImperfectMaintenance.LIMIT, subject, wear));
  }

  @Override
  public Rule rule(Values decision) {
    return new LevelAlarm(
        WatchedLevel.beyondStart(wear, decision, ImperfectMaintenance.LIMIT),
        0,
        decision.optionalNumber(ImperfectMaintenance.RETAINED));
  }

  @Override
  public String instruction(Values decision, Units units) {
    double limit = decision.number(ImperfectMaintenance.LIMIT);
    return wear.direction().orient(limit) >= wear.threshold()
        ? "watch all the time, and act only after a failure"
        : "watch all the time, and take away "
            + Digits.percent(1 - decision.number(ImperfectMaintenance.RETAINED))
            + " of the wear as soon as "
            + WatchedLevel.reaches(subject, wear, limit, units);
  }

  @Override
  public void explain(Solution solution, ResultBuilder result) {
    result.info(
        "With an interval of 0 the level is watched all the time, and no inspection is paid.");
    WatchedLevel.explain(subject, result);
    if (Double.isFinite(solution.evaluation().cycleLength().value())) {
      return;
    }
    String reason =
        "This rate, J₀, has no inner optimum: it does not depend on the price of a failure, and favours a limit right at the threshold. Give the real interval to weigh the risk.";
    result.add(
        PolicyWording.found(solution, ImperfectMaintenance.LIMIT)
            ? Message.finding(reason)
            : Message.warning(reason));
  }
}
