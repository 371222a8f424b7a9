package org.wearbench.policies.adaptive;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wearbench.core.Problem;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Plan;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Environment;
import org.wearbench.core.subject.Subject;
import org.wearbench.policies.common.InspectionFindings;

/**
 * Inspections with an interval and a limit for each state of the environment (Huynh 2011,
 * algorithms 5 and 6). The state at a visit sets the limit and the time to the next; a change in
 * between moves nothing.
 *
 * @param intervals the entry of a decision that holds each state's interval
 * @param limits likewise for the limits
 */
record StressBasedPolicy(InspectedSubject inspected, List<String> intervals, List<String> limits)
    implements Policy {
  private record ByState(InspectedSubject inspected, double[] intervals, double[] limits)
      implements Rule {
    @Override
    public void start(Belief belief, Plan plan) {
      plan.inspectAt(inspected.date(belief.age(), intervals[belief.environment()]));
    }

    @Override
    public void inspected(Belief belief, Plan plan) {
      if (belief.level() >= limits[belief.environment()]) {
        plan.replaceNow();
      } else {
        start(belief, plan);
      }
    }
  }

  /**
   * The policy whose parameters have these names; the one that is a list has an entry for each
   * state.
   */
  static Policy of(Subject subject, Settings settings, Parameter interval, Parameter limit) {
    InspectedSubject inspected = new InspectedSubject(subject);
    int states =
        subject
            .as(Environment.class)
            .orElseThrow(
                () ->
                    new Problem(
                        "subject",
                        "This policy adapts to an environment, and the subject has none. Give the component an <environment>, or use periodic-inspection."))
            .states();
    return new StressBasedPolicy(
        inspected,
        entries(interval, states, settings.given()),
        entries(limit, states, settings.given()));
  }

  private static List<String> entries(Parameter parameter, int states, Values given) {
    String name = parameter.name();
    if (parameter.type() != Parameter.Type.LIST) {
      return Collections.nCopies(states, name);
    }
    if (given.has(name) && given.list(name).length != states) {
      throw new Problem(
          name,
          name
              + " lists "
              + given.list(name).length
              + ", but the environment has "
              + states
              + " states. Give one number for each state, or none to have them found.");
    }
    return IntStream.rangeClosed(1, states).mapToObj(state -> name + "[" + state + "]").toList();
  }

  @Override
  public List<Variable> variables() {
    return Stream.concat(
            intervals.stream().distinct().map(inspected::duration),
            limits.stream().distinct().map(inspected::limit))
        .toList();
  }

  @Override
  public Rule rule(Values decision) {
    return new ByState(
        inspected,
        intervals.stream().mapToDouble(entry -> inspected.duration(decision, entry)).toArray(),
        limits.stream().mapToDouble(entry -> inspected.level(decision, entry)).toArray());
  }

  @Override
  public String instruction(Values decision, Units units) {
    return "inspect again after "
        + byState(intervals, decision, units, "{time}")
        + ", and "
        + inspected.replaceOnce()
        + byState(limits, decision, units, "{level}");
  }

  @Override
  public void explain(Solution solution, ResultBuilder result) {
    InspectionFindings.explain(solution, result);
  }

  private static String byState(List<String> entries, Values decision, Units units, String unit) {
    if (entries.stream().distinct().count() == 1) {
      return units.show(decision.number(entries.get(0)), unit);
    }
    return IntStream.range(0, entries.size())
        .mapToObj(
            state ->
                units.show(decision.number(entries.get(state)), unit) + " in state " + (state + 1))
        .collect(Collectors.joining(" or "));
  }
}
