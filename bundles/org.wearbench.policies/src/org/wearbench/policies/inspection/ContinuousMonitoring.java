package org.wearbench.policies.inspection;

import java.util.List;
import java.util.OptionalDouble;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.policies.common.PolicyChecks;
import org.wearbench.policies.common.PolicyWording;
import org.wearbench.policies.common.WatchedLevel;
import org.wearbench.support.policy.LevelAlarm;
import org.wearbench.support.policy.LevelSearchRange;

/** An online sensor, with a replacement that comes some time after its alarm. */
public final class ContinuousMonitoring implements PolicyKind {
  private static final String LIMIT = "limit";
  private static final String DELAY = "delay";

  private record Prepared(Subject subject, Wear wear, double delay) implements Policy {
    @Override
    public List<Variable> variables() {
      return List.of(
          delay > 0
              ? LevelSearchRange.variable(LIMIT, subject, wear)
              : WatchedLevel.variable(LIMIT, subject, wear));
    }

    @Override
    public Rule rule(Values decision) {
      return new LevelAlarm(
          delay > 0
              ? wear.direction().orient(decision.number(LIMIT))
              : WatchedLevel.beyondStart(wear, decision, LIMIT),
          delay,
          OptionalDouble.empty());
    }

    @Override
    public String instruction(Values decision, Units units) {
      double limit = decision.number(LIMIT);
      if (wear.direction().orient(limit) >= wear.threshold()) {
        return "watch all the time, and replace only after a failure";
      }
      return "watch all the time, and replace "
          + (delay > 0 ? units.show(delay, "{time}") + " after " : "as soon as ")
          + WatchedLevel.reaches(subject, wear, limit, units);
    }

    @Override
    public void explain(Solution solution, ResultBuilder result) {
      result.info(
          "Watching is not charged. What this policy saves on the best one that inspects is the most that an online sensor may cost.");
      WatchedLevel.explain(subject, result);
      if (!PolicyWording.found(solution, LIMIT)) {
        return;
      }
      double limit = solution.decision().number(LIMIT);
      if (WatchedLevel.justShort(wear, limit)) {
        result.finding(
            "There is no inner optimum: with no delay, a continuous path can be left until the last moment. Give the delay that a replacement really takes.");
      } else if (solution.evaluation().tally().preventives() < PolicyWording.RARE) {
        result.finding("Replacing at an alarm does not pay: replace only after a failure.");
      } else if (wear.direction().orient(limit) <= wear.start()) {
        result.finding(
            "Watching does not pay: the delay is so long that a replacement must be called for as soon as the unit is new.");
      }
    }
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Continuous monitoring",
        "Watch the level all the time. At a limit, call for a replacement, which comes after a delay even if the level falls back. An evident failure is replaced at once, and cancels the call; any other failure waits for it.",
        Parameter.number(
                LIMIT,
                "Alarm limit",
                "The level, damage score or grade at which a replacement is called for.")
            .unit("{level}")
            .findable(),
        Parameter.number(DELAY, "Delay", "The time from the call to the replacement.")
            .in(Domain.NON_NEGATIVE)
            .unit("{time}")
            .byDefault("0"));
  }

  @Override
  public Policy prepare(Subject subject, Costs costs, Settings settings, Run run) {
    Wear wear = PolicyChecks.level(subject);
    PolicyChecks.notPastThreshold(wear, settings, LIMIT);
    WatchedLevel.requireFailuresSeen(subject);
    return new Prepared(subject, wear, PolicyChecks.onStep(subject, settings.given(), DELAY));
  }
}
