package org.wearbench.simulators.deterministic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wearbench.core.Run;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.PeriodicLimits;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Subject;
import org.wearbench.support.states.StateTransitions;
import org.wearbench.support.states.StateVisit;

/**
 * Periodic inspection of a chain of states, summed backwards from the age at which it is steady.
 */
record StateInspection(StateTransitions chain, Detection detection, PeriodicLimits rule)
    implements Costing {
  static Costing of(Subject subject, StateTransitions chain, PeriodicLimits rule) {
    if (Double.isInfinite(subject.life().mean().value())) {
      return Costing.refused("some units never fail");
    }
    return Double.isInfinite(rule.interval())
        ? new ReplacementCosting(subject, rule.interval(), false)
        : new StateInspection(chain, subject.detection(), rule);
  }

  @Override
  public Evaluation evaluate(Costs costs, Evaluator.Effort effort, Run run) {
    int unsteady = Math.max(1, (int) Math.ceil(chain.steadyAge() / rule.interval()));
    Tally[] found = StateVisit.steady(visitsAfter(unsteady), detection);
    for (int inspection = unsteady - 1; inspection > 0; inspection--) {
      List<StateVisit> visits = visitsAfter(inspection);
      Tally[] later = found;
      found =
          IntStream.range(0, later.length)
              .mapToObj(state -> visits.get(state).tally(state, detection, later))
              .toArray(Tally[]::new);
    }
    Tally cycle = new StateVisit(chain.move(0, rule.interval()), true).tally(0, detection, found);
    return Evaluation.of(cycle, cycle, costs);
  }

  private List<StateVisit> visitsAfter(int inspection) {
    StateVisit next =
        new StateVisit(chain.move(inspection * rule.interval(), rule.interval()), true);
    StateVisit now = StateVisit.replaceNow(next.move().states());
    return Arrays.stream(chain.stateLevels())
        .mapToObj(level -> level >= rule.limit(inspection) ? now : next)
        .toList();
  }
}
