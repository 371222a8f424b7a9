package org.wearbench.core.policy;

import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Method;
import org.wearbench.core.kind.Settings;
import org.wearbench.core.kind.Values;
import org.wearbench.core.subject.Subject;

/**
 * What a policy element hands to its dependants: its settings, given or found, and what they cost.
 *
 * @param search through which any other decision can be costed; it has no variables if all were
 *     given
 * @param options those of the simulator
 * @since 1.0
 */
public record Solution(
    PolicyTask task,
    SearchTask search,
    Values decision,
    Evaluation evaluation,
    SimulatorKind simulator,
    Values options) {
  private static final String PRECISION = "precision";

  /** A simulator that stands in for an exact method must still tell close rivals apart. */
  private static final double STAND_IN = 0.002;

  /** The rule with these settings. */
  public Rule rule() {
    return task.policy().rule(decision);
  }

  /**
   * Costs this policy, prepared as it is, where the truth is another subject or other prices.
   *
   * @throws Problem if no simulator can
   */
  public Evaluator on(Subject subject, Costs costs, Run run) {
    PolicyTask moved =
        new PolicyTask(subject, costs, new TransferredPolicy(task.policy()), task.settings());
    if (simulator.objection(moved).isEmpty()) {
      return simulator.open(moved, options, run);
    }
    SimulatorKind other = Method.preferred(ExtensionPoint.SIMULATORS, moved, run);
    Values defaults = Settings.defaults(other.declaration()).given();
    return other.open(
        moved,
        defaults.has(PRECISION)
            ? defaults.with(PRECISION, Math.min(STAND_IN, defaults.number(PRECISION)))
            : defaults,
        run);
  }
}
