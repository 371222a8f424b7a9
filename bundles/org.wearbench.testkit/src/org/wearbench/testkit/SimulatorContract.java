package org.wearbench.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.Plan;
import org.wearbench.core.policy.Policy;
import org.wearbench.core.policy.PolicyTask;
import org.wearbench.core.policy.Rule;
import org.wearbench.core.policy.ScheduledReplacement;
import org.wearbench.core.policy.SimulatorKind;
import org.wearbench.core.policy.Variable;
import org.wearbench.core.subject.Belief;
import org.wearbench.core.subject.Detection;
import org.wearbench.numerics.Approximation;

/**
 * The contract of a simulator. It is tried on replacement by age, with evident failures.
 *
 * @since 1.0
 */
public abstract class SimulatorContract extends KindContract<SimulatorKind> {
  private static final Values DECISION = Values.of("age", 8);

  /**
   * The cost rate is (c<sub>p</sub>R + c<sub>c</sub>F)/∫R, to within the error that the simulator
   * states, on any number of threads.
   */
  @Test
  public void meetsTheClosedFormWithinItsError() {
    LifeLaw life = Fixtures.component(Detection.EVIDENT).life();
    double age = DECISION.number("age");
    double exact =
        (Fixtures.COSTS.preventive() * life.reliability(age)
                + Fixtures.COSTS.corrective() * life.failure(age))
            / life.meanUpTo(age).value();
    Approximation found = costRate(1);
    double ownError =
        exact * life.meanUpTo(age).error() / life.meanUpTo(age).value() + 4 * Math.ulp(exact);
    assertEquals(
        exact, found.value(), (found.simulated() ? Fixtures.NOISE : 1) * found.error() + ownError);
    assertEquals(found, costRate(3), "The answer must not depend on the number of threads.");
  }

  private Approximation costRate(int threads) {
    PolicyTask task =
        new PolicyTask(
            Fixtures.component(Detection.EVIDENT),
            Fixtures.COSTS,
            new ByAge(DECISION.number("age")),
            new Settings(DECISION, List.of()));
    assertEquals(Optional.empty(), kind().objection(task));
    return kind()
        .open(task, settings().given(), run(threads))
        .evaluate(DECISION, Evaluator.Effort.REPORT, run(threads))
        .costRate();
  }

  private record ByAge(double date) implements Policy, Rule, ScheduledReplacement {
    @Override
    public List<Variable> variables() {
      return List.of(Variable.between("age", date / 2, 2 * date, List.of()));
    }

    @Override
    public Rule rule(Values decision) {
      return new ByAge(decision.number("age"));
    }

    @Override
    public String instruction(Values decision, Units units) {
      return "replace by age";
    }

    @Override
    public void start(Belief belief, Plan plan) {
      plan.replaceAt(date);
    }

    @Override
    public boolean keepsCalendar() {
      return false;
    }
  }
}
