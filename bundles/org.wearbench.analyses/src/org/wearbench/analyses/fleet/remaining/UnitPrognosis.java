package org.wearbench.analyses.fleet.remaining;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.wearbench.core.result.Message;

/**
 * The remaining life of one unit of a fleet, as its table shows it.
 *
 * @param level on the model's scale, if it is known
 */
record UnitPrognosis(
    UnitInService unit,
    OptionalDouble level,
    boolean failed,
    LifeFigures figures,
    List<Message> remarks) {
  /** Those that have failed, then the likeliest to fail, then the soonest. */
  static final Comparator<UnitPrognosis> BY_RISK =
      Comparator.comparing((UnitPrognosis each) -> !each.failed())
          .thenComparingDouble(each -> -each.figures().risk())
          .thenComparingDouble(each -> each.figures().b10());
}
