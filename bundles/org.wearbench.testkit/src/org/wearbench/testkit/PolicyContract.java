package org.wearbench.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Unknown;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Plan;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.core.policy.PolicyTask;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.Subject;
import org.wearbench.core.subject.Unit;
import org.wearbench.numerics.RandomStream;

/**
 * The contract of a policy.
 *
 * @since 1.0
 */
public abstract class PolicyContract extends KindContract<PolicyKind> {
  private static final int CYCLES = 10;
  private static final int MOST_VISITS = 200;

  /**
   * What the policy applies to; by default a component with hidden failures that wears out at a
   * level of 5, at an age of about 10.
   */
  protected Subject subject() {
    return Fixtures.component(Detection.HIDDEN);
  }

  /** Each parameter to find has a variable, whose search starts on a proper range. */
  @Test
  public void saysWhereToSearch() {
    List<Variable> variables = task().policy().variables();
    for (Unknown unknown : settings().unknowns()) {
      assertTrue(
          variables.stream()
              .anyMatch(variable -> Values.parameterOf(variable.name()).equals(unknown.name())),
          () -> unknown.name() + " has no variable.");
    }
    for (Variable variable : variables) {
      assertTrue(
          Double.isFinite(variable.high() - variable.low()) && variable.low() <= variable.high(),
          () -> variable + " has no range.");
    }
  }

  /** Across the ranges, the rule can be put into words, and plans no visit in the past. */
  @Test
  public void givesSoundOrders() {
    PolicyTask task = task();
    List<Values> decisions = new ArrayList<>(List.of(task.typicalDecision()));
    task.policy()
        .variables()
        .forEach(
            variable ->
                Arrays.stream(variable.grid(3))
                    .forEach(
                        value ->
                            decisions.add(task.typicalDecision().with(variable.name(), value))));
    RandomStream random = run(1).stream("contract", 0);
    Unit unit = task.subject().newUnit();
    for (Values decision : decisions) {
      assertFalse(task.policy().instruction(decision, Units.NONE).isBlank());
      Rule rule = task.policy().rule(decision);
      for (int cycle = 0; cycle < CYCLES; cycle++) {
        unit.renew(random);
        Orders orders = new Orders(unit);
        rule.start(unit.belief(), orders);
        while (orders.inspections < MOST_VISITS && orders.visit(random)) {
          rule.inspected(unit.inspect(random), orders);
        }
      }
    }
  }

  private PolicyTask task() {
    Subject subject = subject();
    return new PolicyTask(
        subject,
        Fixtures.COSTS,
        kind().prepare(subject, Fixtures.COSTS, settings(), run(1)),
        settings());
  }

  /** Checks the orders of a cycle, up to its first failure. */
  private static final class Orders implements Plan {
    private final Unit unit;
    private double now;
    private double next = Double.POSITIVE_INFINITY;
    private int inspections;

    Orders(Unit unit) {
      this.unit = unit;
    }

    /** Goes to the planned inspection, and says whether there is one and the unit works. */
    boolean visit(RandomStream random) {
      now = next;
      next = Double.POSITIVE_INFINITY;
      inspections++;
      return Double.isFinite(now) && !unit.runTo(now, random);
    }

    @Override
    public int inspections() {
      return inspections;
    }

    @Override
    public void inspectAt(double date) {
      assertTrue(date > now, () -> "At " + now + ", an inspection is planned for " + date);
      next = date;
    }

    @Override
    public void replaceAt(double date) {
      assertTrue(
          date >= now && date > 0, () -> "At " + now + ", a replacement is planned for " + date);
      replaceNow();
    }

    @Override
    public void replaceNow() {
      next = Double.POSITIVE_INFINITY;
    }

    @Override
    public void reduce(double retained) {
      assertTrue(
          retained >= 0 && retained <= 1, () -> "A repair leaves " + retained + " of the wear.");
      unit.reduce(retained);
    }

    @Override
    public void payInspection() {
      onlyAfterAFailure();
    }

    @Override
    public void repair() {
      onlyAfterAFailure();
    }

    @Override
    public void replaceWithinCycle() {
      onlyAfterAFailure();
    }

    private static void onlyAfterAFailure() {
      throw new AssertionError("This order may be given only after a failure.");
    }
  }
}
