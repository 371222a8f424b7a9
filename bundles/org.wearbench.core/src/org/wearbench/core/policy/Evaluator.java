package org.wearbench.core.policy;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.Capable;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Values;

/**
 * Costs the rules of one task. Thread-safe, and the same for any number of threads.
 *
 * @since 1.0
 */
public interface Evaluator extends Capable {
  /** How much work an answer deserves. */
  enum Effort {
    /** Enough to tell good regions from bad. */
    SCREEN,
    /** Enough to choose between neighbours. Every decision faces the same histories. */
    REFINE,
    /** The precision that the study asks for, on histories that no search has seen. */
    REPORT
  }

  /** Costs one decision. */
  Evaluation evaluate(Values decision, Effort effort, Run run);

  /** Costs several decisions. Override it to share work between them. */
  default List<Evaluation> evaluateAll(List<Values> decisions, Effort effort, Run run) {
    return run.parallel(decisions.size(), i -> evaluate(decisions.get(i), effort, run));
  }

  /**
   * An evaluator whose {@link Effort#REFINE} does enough work to choose among decisions near this
   * one.
   */
  default Evaluator near(Values decision, Run run) {
    return this;
  }

  /** One history of a decision, if this method simulates any. */
  default Optional<History> history(Values decision, Run run) {
    return Optional.empty();
  }

  /**
   * Costs a decision in order to check another method's answer: as a report, but it may stop
   * sooner.
   */
  default Evaluation check(Values decision, Run run) {
    return evaluate(decision, Effort.REPORT, run);
  }
}
