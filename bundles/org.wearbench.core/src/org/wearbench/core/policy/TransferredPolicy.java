package org.wearbench.core.policy;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Values;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Subject;

/**
 * A policy at work on another subject, or at other prices, than it was prepared for. A cost that
 * came with one of its rules no longer holds.
 */
record TransferredPolicy(Policy policy) implements Policy {
  private record Uncosted(Rule rule) implements Rule {
    @Override
    public void start(Belief belief, Plan plan) {
      rule.start(belief, plan);
    }

    @Override
    public void inspected(Belief belief, Plan plan) {
      rule.inspected(belief, plan);
    }

    @Override
    public void failed(Belief belief, boolean repairable, Plan plan) {
      rule.failed(belief, repairable, plan);
    }
  }

  @Override
  public List<Variable> variables() {
    return policy.variables();
  }

  @Override
  public Rule rule(Values decision) {
    Rule rule = policy.rule(decision);
    return rule.as(CostedRule.class).isPresent() ? new Uncosted(rule) : rule;
  }

  @Override
  public String instruction(Values decision, Units units) {
    return policy.instruction(decision, units);
  }

  @Override
  public Subject subject(Subject named) {
    return policy.subject(named);
  }

  @Override
  public <T> Optional<T> as(Class<T> capability) {
    return policy.as(capability);
  }
}
