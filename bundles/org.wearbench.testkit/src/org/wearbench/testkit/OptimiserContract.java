package org.wearbench.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.wearbench.core.kind.Values;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;
import org.wearbench.core.policy.OptimiserKind;
import org.wearbench.core.policy.SearchTask;
import org.wearbench.core.policy.Tally;
import org.wearbench.core.policy.Variable;

/**
 * The contract of an optimiser. It is tried on a cost of one variable that has two minima.
 *
 * @since 1.0
 */
public abstract class OptimiserContract extends KindContract<OptimiserKind> {
  /**
   * It comes within 1 % of the lower minimum, in any unit, and tries nothing that is not allowed.
   */
  @Test
  public void findsTheLowerMinimum() {
    for (double unit : new double[] {1e-9, 1, 1e9}) {
      Variable variable = Variable.between("x", unit, 10 * unit, List.of());
      Evaluator evaluator =
          (decision, effort, run) -> {
            assertTrue(
                variable.allowed().contains(decision.number("x")),
                () -> decision + " is out of range.");
            Tally tally = new Tally(1 / cost(decision.number("x") / unit), 1, 0, 0, 0, 0);
            return Evaluation.of(tally, tally, Fixtures.COSTS);
          };
      SearchTask task = new SearchTask(List.of(variable), Values.NONE, evaluator);
      assertEquals(Optional.empty(), kind().objection(task));
      assertEquals(
          1,
          cost(kind().optimise(task, settings().given(), run(2)).decision().number("x") / unit),
          0.01);
    }
  }

  private static double cost(double x) {
    return Math.min(1.2 + 0.05 * Math.pow(x - 4, 2), 1 + 0.4 * Math.pow(x - 8.7, 2));
  }
}
