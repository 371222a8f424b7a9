package org.wearbench.support.policy;

import java.util.List;
import java.util.OptionalDouble;
import org.wearbench.core.Run;
import org.wearbench.core.policy.History;
import org.wearbench.core.policy.PolicyTask;
import org.wearbench.core.policy.Rule;

/** A capability of a simulator: it draws single histories of a rule. */
public interface HistorySource {
  /**
   * So many histories from a new unit, each with enough points to draw it.
   *
   * @param until the time at which they end; left out, that of a few cycles
   */
  List<History> histories(PolicyTask task, Rule rule, int count, OptionalDouble until, Run run);
}
