package org.wearbench.simulators.deterministic;

import java.util.Optional;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.policy.Costs;
import org.wearbench.core.policy.Evaluation;
import org.wearbench.core.policy.Evaluator;

/** One way to cost one rule on one subject. Making it is quick. */
@FunctionalInterface
interface Costing {
  /** What the rule costs. */
  Evaluation evaluate(Costs costs, Evaluator.Effort effort, Run run);

  /** Why this way does not apply, as a clause; empty if it does. */
  default Optional<String> objection() {
    return Optional.empty();
  }

  /** Stands for a case that no method covers. */
  static Costing refused(String reason) {
    return new Costing() {
      @Override
      public Optional<String> objection() {
        return Optional.of(reason);
      }

      @Override
      public Evaluation evaluate(Costs costs, Evaluator.Effort effort, Run run) {
        throw new Problem(
            "simulator.kind",
            "The deterministic simulator cannot cost these settings: "
                + reason
                + ". Use monte-carlo.");
      }
    };
  }
}
