package org.wearbench.simulators.deterministic;

import java.util.Optional;
import java.util.function.Function;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.CostedRule;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.PeriodicLimits;
import org.wearbench.core.policy.PolicyTask;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.ScheduledReplacement;
import org.wearbench.core.policy.SimulatorKind;
import org.wearbench.core.subject.DirectWear;
import org.wearbench.core.subject.ShockRates;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Wear;
import org.wearbench.support.chain.ShockExposure;
import org.wearbench.support.policy.CompositePolicy;
import org.wearbench.support.policy.LevelAlarm;
import org.wearbench.support.policy.LevelReductions;
import org.wearbench.support.policy.MinimalRepairs;
import org.wearbench.support.states.StateTransitions;

/** Costs a rule by the first of its methods that suits the shape of the rule and the subject. */
public final class Deterministic implements SimulatorKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Deterministic",
        "Computes the cost by quadrature, with an error bound and no random noise. It applies to"
            + " planned replacement of any subject with a computed life law, and to inspection and"
            + " repair of a Markov process that is measured directly. Where units differ, it averages these"
            + " over the unit's own speed.");
  }

  @Override
  public Optional<String> objection(PolicyTask task) {
    if (!task.costs().criterion().longRun()) {
      return Optional.of(
          "it gives only the long-run cost rate, with no horizon and no discounting");
    }
    Optional<CompositePolicy> composite = task.policy().as(CompositePolicy.class);
    if (composite.isPresent()) {
      return composite.get().objectionToExact();
    }
    if (!task.subject().independentCycles()) {
      return Optional.of("its cycles depend on one another");
    }
    return method(task).apply(task.policy().rule(task.typicalDecision())).objection();
  }

  @Override
  public int preference() {
    return 2;
  }

  @Override
  public Evaluator open(PolicyTask task, Values options, Run opening) {
    Optional<CompositePolicy> composite = task.policy().as(CompositePolicy.class);
    if (composite.isPresent()) {
      return composite.get().exact();
    }
    Function<Rule, Costing> method = method(task);
    return (decision, effort, run) ->
        method.apply(task.policy().rule(decision)).evaluate(task.costs(), effort, run);
  }

  /** Where units differ and no method suits them together, each speed is costed on its own. */
  private static Function<Rule, Costing> method(PolicyTask task) {
    Subject subject = task.subject();
    Rule typical = task.policy().rule(task.typicalDecision());
    return SpeedQuadrature.of(subject, unit -> costing(unit, typical).objection())
        .filter(speeds -> costing(subject, typical).objection().isPresent())
        .<Function<Rule, Costing>>map(
            speeds ->
                rule ->
                    new SpeedAveragedCosting(subject, rule, speeds, unit -> costing(unit, rule)))
        .orElse(rule -> costing(subject, rule));
  }

  private static Costing costing(Subject subject, Rule rule) {
    Optional<ScheduledReplacement> scheduled = rule.as(ScheduledReplacement.class);
    if (scheduled.isPresent()) {
      return ReplacementCosting.of(subject, scheduled.get());
    }
    Optional<CostedRule> costed = rule.as(CostedRule.class);
    if (costed.isPresent()) {
      return (costs, effort, run) -> costed.get().evaluation();
    }
    Optional<StateTransitions> chain = subject.as(StateTransitions.class);
    if (chain.isPresent()) {
      return rule.as(PeriodicLimits.class)
          .map(shape -> StateInspection.of(subject, chain.get(), shape))
          .orElseGet(() -> Costing.refused("it has no formula for this policy on states"));
    }
    Optional<DirectWear> direct = subject.as(DirectWear.class);
    if (direct.isEmpty() || subject.wear().isEmpty()) {
      return Costing.refused(
          "the level alone does not tell when this subject fails, or is not read exactly");
    }
    if (subject.timeStep() > 0) {
      return Costing.refused("the process moves in steps of time");
    }
    Wear wear = subject.wear().get();
    ShockRates rates = direct.get().shocks().orElse(ShockExposure.CALM);
    return rule.as(PeriodicLimits.class)
        .map(shape -> InspectionCosting.of(subject, wear, rates, shape))
        .or(() -> rule.as(MinimalRepairs.class).map(shape -> RepairCosting.of(wear, rates, shape)))
        .or(
            () ->
                rule.as(LevelReductions.class)
                    .map(shape -> ReductionCosting.of(subject, wear, rates, shape)))
        .or(
            () ->
                rule.as(LevelAlarm.class)
                    .map(shape -> AlarmCosting.of(subject, wear, rates, shape)))
        .orElseGet(() -> Costing.refused("it has no formula for this policy on this subject"));
  }
}
