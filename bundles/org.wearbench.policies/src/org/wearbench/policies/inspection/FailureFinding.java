package org.wearbench.policies.inspection;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.Lazy;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.CostedRule;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Plan;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Subject;
import org.wearbench.numerics.Approximation;
import org.wearbench.policies.common.InspectionInterval;
import org.wearbench.policies.common.PolicyChecks;
import org.wearbench.policies.common.PolicyWording;
import org.wearbench.support.policy.PeriodicTests;

/**
 * Tests at equal intervals that only tell whether the unit works (Barlow, Hunter and Proschan
 * 1963). With interval T, a cycle holds Σ R(kT) visits on average, summed from k = 0.
 */
public final class FailureFinding implements PolicyKind {
  /** Later visits are counted by the integral of the reliability, to within half a visit. */
  private static final int MOST_SUMMED = 1000;

  private record Tests(double interval, Optional<CostedRule> cost) implements Rule, PeriodicTests {
    @Override
    public void start(Belief belief, Plan plan) {
      plan.inspectAt(interval);
    }

    @Override
    public void inspected(Belief belief, Plan plan) {
      InspectionInterval.planNext(interval, plan);
    }

    @Override
    public <T> Optional<T> as(Class<T> capability) {
      return Rule.super
          .as(capability)
          .or(() -> cost.filter(capability::isInstance).map(capability::cast));
    }
  }

  private record Prepared(Subject subject, Costs costs, Lazy<Approximation> meanLife)
      implements Policy {
    @Override
    public List<Variable> variables() {
      return List.of(InspectionInterval.variable(subject));
    }

    @Override
    public Rule rule(Values decision) {
      double interval = PolicyChecks.onStep(subject, decision, InspectionInterval.INTERVAL);
      CostedRule cost = () -> evaluate(interval);
      return new Tests(interval, meanLife.get().simulated() ? Optional.empty() : Optional.of(cost));
    }

    @Override
    public String instruction(Values decision, Units units) {
      double interval = decision.number(InspectionInterval.INTERVAL);
      return Double.isInfinite(interval)
          ? PolicyWording.noPlan(subject)
          : "test every " + units.show(interval, "{time}") + " and replace once it has failed";
    }

    private Evaluation evaluate(double interval) {
      if (Double.isInfinite(meanLife.get().value())) {
        return Evaluation.endless();
      }
      if (Double.isInfinite(interval)) {
        return Evaluation.neverRenewed(costs);
      }
      Approximation downtime = downtime(interval);
      return Evaluation.of(
          tally(interval, downtime.value()),
          tally(interval, downtime.value() + downtime.error()),
          costs);
    }

    /** The mean time from a failure to the next visit. */
    private Approximation downtime(double interval) {
      LifeLaw life = subject.life();
      Approximation visits = Approximation.exact(0);
      Approximation working = Approximation.exact(1);
      int summed = 0;
      while (summed < MOST_SUMMED && working.value() > Math.ulp(visits.value())) {
        visits = visits.plus(working);
        working = life.reliabilityWithError(++summed * interval);
      }
      // A unit that outlives the sum waits half an interval, give or take as much.
      double late = working.value() * interval / 2;
      return visits
          .times(interval)
          .plus(life.meanUpTo(summed * interval).times(-1))
          .plus(Approximation.bounded(late, late));
    }

    private Tally tally(double interval, double downtime) {
      double length = meanLife.get().value() + downtime;
      return new Tally(
          length,
          length / interval - (subject.detection() == Detection.HIDDEN ? 0 : 1),
          0,
          1,
          downtime,
          0);
    }
  }

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Failure finding",
        "Test at equal intervals whether the unit works, and replace it once it has failed. It"
            + " needs no level of wear, so it suits life laws and systems on standby. Failures must"
            + " be hidden or deferred.",
        InspectionInterval.interval());
  }

  @Override
  public Policy prepare(Subject subject, Costs costs, Settings settings, Run run) {
    if (subject.detection() == Detection.EVIDENT) {
      throw new Problem(
          "subject",
          "Its failures are evident, so there is none to find. Give the subject failure=\"hidden\","
              + " or choose run-to-failure.");
    }
    return new Prepared(subject, costs, new Lazy<>(() -> subject.life().mean()));
  }
}
