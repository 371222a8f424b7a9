package org.wearbench.systems.states;

import org.wearbench.core.Problem;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Settings;

/** A repairable part whose repair time is nearly fixed (Paroissin 2015, example 2.1.2). */
public final class StagedRepairKind extends RepairableKind {
  private static final int MOST_STAGES = 100;

  @Override
  public Declaration declaration() {
    return declare(
        "Staged repair",
        "A part that is up or down, whose repair takes a nearly fixed time: a sum of equal exponential stages.",
        FAILURE_RATE,
        REPAIR_RATE.positive(),
        Parameter.number(
                "stages",
                "Repair stages",
                "The repair time scatters by 1/√stages of its mean. A whole number up to "
                    + MOST_STAGES
                    + ", or Infinity for a fixed time.")
            .in(Domain.closed(1, Double.POSITIVE_INFINITY))
            .byDefault("10"));
  }

  @Override
  public Settings complete(Settings written) {
    double stages = written.given().number("stages");
    if (Double.isFinite(stages) && (stages > MOST_STAGES || stages != Math.rint(stages))) {
      throw new Problem(
          "stages",
          "stages must be a whole number up to "
              + MOST_STAGES
              + ". Write Infinity for a repair time that never varies.");
    }
    return written;
  }
}
