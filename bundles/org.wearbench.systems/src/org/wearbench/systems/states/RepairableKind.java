package org.wearbench.systems.states;

import java.util.List;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;

/** A part that fails and is repaired at constant rates. */
public class RepairableKind extends StateDiagramKind {
  static final Parameter FAILURE_RATE =
      rate("failureRate", "Failure rate", "Failures per unit of running time.").positive();
  static final Parameter REPAIR_RATE =
      rate("repairRate", "Repair rate", "One over the mean time to repair.");

  @Override
  public Declaration declaration() {
    return declare(
        "Repairable",
        "A part that is up or down, with exponential times to failure and to repair. In a system each is repaired on its own, while the others run on.",
        FAILURE_RATE,
        REPAIR_RATE);
  }

  @Override
  public StateDiagram create(Values values) {
    return new StateDiagram(
        names(values),
        new double[][] {{0, values.number("failureRate")}, {values.number("repairRate"), 0}},
        new double[] {0, 1},
        values.optionalNumber("stages").orElse(1));
  }

  @Override
  List<String> names(Values given) {
    return List.of("up", "down");
  }

  @Override
  List<TransitionRate> arrows(Values given) {
    return List.of(new TransitionRate("failureRate", 0, 1), new TransitionRate("repairRate", 1, 0));
  }
}
