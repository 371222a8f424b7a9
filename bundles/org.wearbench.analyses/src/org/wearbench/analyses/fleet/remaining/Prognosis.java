package org.wearbench.analyses.fleet.remaining;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.wearbench.core.result.Message;

/**
 * One row of a fleet's table.
 *
 * @param level on the model's scale, if it is known
 */
record Prognosis(
    Case unit, OptionalDouble level, boolean failed, Figures figures, List<Message> remarks) {
  /** Those that have failed, then the likeliest to fail, then the soonest. */
  static final Comparator<Prognosis> BY_RISK =
      Comparator.comparing((Prognosis each) -> !each.failed())
          .thenComparingDouble(each -> -each.figures().risk())
          .thenComparingDouble(each -> each.figures().b10());
}
