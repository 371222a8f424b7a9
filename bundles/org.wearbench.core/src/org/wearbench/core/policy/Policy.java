package org.wearbench.core.policy;

import java.util.List;
import org.wearbench.core.Capable;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Subject;

/**
 * A policy prepared for one subject and one set of prices. Thread-safe.
 *
 * @since 1.0
 */
public interface Policy extends Capable {
  /** Every decision variable, given or not, with a range taken from the model. */
  List<Variable> variables();

  /** The rule for these values of all the parameters. Levels are on the data's scale. */
  Rule rule(Values decision);

  /** What to do, as a clause: "inspect every 338 h and replace at a level of 8.81 or more". */
  String instruction(Values decision, Units units);

  /**
   * Says what the best settings mean when they lie on an edge, and adds anything else worth
   * showing. Say the former as a {@link ResultBuilder#finding}: it opens the recommendation if this
   * policy is the one to choose.
   */
  default void explain(Solution solution, ResultBuilder result) {}

  /**
   * Whether no rule that only inspects and replaces can be cheaper, so that others are measured
   * against it.
   */
  default boolean benchmark() {
    return false;
  }

  /**
   * The subject on which its rules are costed: the one named, unless the policy has its own idea of
   * a failure.
   */
  default Subject subject(Subject named) {
    return named;
  }
}
