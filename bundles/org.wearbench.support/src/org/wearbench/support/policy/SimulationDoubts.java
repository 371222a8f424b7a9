package org.wearbench.support.policy;

import org.wearbench.core.policy.Evaluation;

/** The keys of the warnings that say that a simulated cost may be further off than its error. */
public final class SimulationDoubts {
  /** Some cycles were too long to finish. */
  public static final String CUT_OFF = "cycles-are-very-long-of-were";

  /** So few failures were seen that their count is no guide. */
  public static final String FEW_FAILURES = "few-failures";

  private SimulationDoubts() {}

  /** Whether an evaluation carries a warning. */
  public static boolean has(Evaluation evaluation, String key) {
    return evaluation.messages().stream().anyMatch(message -> message.key().equals(key));
  }
}
