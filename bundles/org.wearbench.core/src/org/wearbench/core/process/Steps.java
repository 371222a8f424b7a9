package org.wearbench.core.process;

import java.util.ArrayList;
import java.util.List;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.data.DegradationData;

/**
 * Checks on the steps between readings. Each throws a {@link Problem} that names the rows at fault.
 *
 * @since 1.0
 */
public final class Steps {
  private static final int MOST_NAMED = 3;

  private Steps() {}

  /** Requires at least one step, and no unit read twice at one time. */
  public static void requireDistinctTimes(DegradationData data) {
    if (data.increments() == 0) {
      throw new Problem(
          "dataset",
          "No unit has two readings, so nothing shows how the level moves. Add readings, or set"
              + " origin on the dataset if the level at time 0 is known.");
    }
    refuse(
        data,
        (unit, i) -> unit.times()[i] - unit.times()[i - 1],
        "A unit is read twice at one time",
        "Keep one reading of each pair. They are replicates only under a model with gauge error:"
            + " list gaugeSd without a value.",
        false);
  }

  /** Requires every step to move towards failure. */
  public static void requireRises(DegradationData data) {
    DegradationData.StepFunction rise = (unit, i) -> unit.levels()[i] - unit.levels()[i - 1];
    refuse(
        data,
        rise,
        "This process only moves towards failure, but the level goes back",
        "Use a model that allows that: wiener, perturbed-gamma, or one with gauge error (list"
            + " gaugeSd without a value).",
        true);
    refuse(
        data,
        rise,
        "This process always moves, but the level stays the same",
        "Give the gauge's resolution (the parameter resolution), or use a model that allows that,"
            + " such as wiener.",
        false);
  }

  private static void refuse(
      DegradationData data,
      DegradationData.StepFunction change,
      String fault,
      String remedy,
      boolean negative) {
    List<String> named = new ArrayList<>();
    double count =
        data.sum(
            (unit, i) -> {
              double size = change.apply(unit, i);
              boolean bad = negative ? size < 0 : size == 0;
              if (bad && named.size() < MOST_NAMED) {
                named.add("from " + unit.where(i - 1) + " to " + unit.where(i));
              }
              return bad ? 1 : 0;
            });
    if (count > 0) {
      throw new Problem(
          "dataset",
          fault
              + ": "
              + String.join("; ", named)
              + (count > named.size() ? "; and " + Digits.of(count - named.size()) + " more" : "")
              + ". "
              + remedy);
    }
  }
}
