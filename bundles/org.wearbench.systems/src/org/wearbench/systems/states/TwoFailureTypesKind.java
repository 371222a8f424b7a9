package org.wearbench.systems.states;

import java.util.List;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;

/**
 * A part whose two kinds of failure take different times to repair (Paroissin 2015, example 2.1.4).
 */
public final class TwoFailureTypesKind extends StateDiagramKind {
  @Override
  public Declaration declaration() {
    return declare(
        "Two failure types",
        "A part that is up, down_1 or down_2: each type of failure has its own repair rate.",
        RepairableKind.FAILURE_RATE,
        Parameter.number(
                "firstShare",
                "Share of the first type",
                "The chance that a failure is of the first type.")
            .in(Domain.closed(0, 1))
            .findable(),
        rate("firstRepairRate", "Repair rate of the first type", "From down_1 back to up."),
        rate("secondRepairRate", "Repair rate of the second type", "From down_2 back to up."));
  }

  @Override
  public StateDiagram create(Values values) {
    double rate = values.number("failureRate");
    double share = values.number("firstShare");
    return StateDiagram.of(
        names(values),
        new double[] {0, 1, 1},
        new double[][] {
          {0, share * rate, (1 - share) * rate},
          {values.number("firstRepairRate"), 0, 0},
          {values.number("secondRepairRate"), 0, 0}
        });
  }

  @Override
  List<String> names(Values given) {
    return List.of("up", "down_1", "down_2");
  }

  @Override
  List<TransitionRate> arrows(Values given) {
    return List.of(
        new TransitionRate("firstRepairRate", 1, 0), new TransitionRate("secondRepairRate", 2, 0));
  }

  @Override
  boolean allows(Values given, int from, int to) {
    return from == 0 || to == 0;
  }

  @Override
  Values otherEstimates(TransitionLog log, Values given) {
    if (given.has("failureRate") && given.has("firstShare")) {
      return given;
    }
    double rate = log.rate(0, 1) + log.rate(0, 2);
    if (rate == 0) {
      throw new Problem(
          "dataset",
          "No estimate exists. "
              + neverSeen(log, 0, "to a failure")
              + " Give failureRate and firstShare.");
    }
    return Values.of("failureRate", rate).with("firstShare", log.rate(0, 1) / rate).with(given);
  }
}
