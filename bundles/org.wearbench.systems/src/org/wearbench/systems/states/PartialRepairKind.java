package org.wearbench.systems.states;

import java.util.List;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;

/** A part that can be restored while it is worn (Paroissin 2015, example 2.1.3). */
public final class PartialRepairKind extends StateDiagramKind {
  @Override
  public Declaration declaration() {
    return declare(
        "Partial repair",
        "A part that is good, worn or failed. It can be made good from either of the last two.",
        rate("wearRate", "Wear rate", "From good to worn."),
        rate("failureRate", "Failure rate when good", "From good straight to failed."),
        rate("wornFailureRate", "Failure rate when worn", "From worn to failed."),
        rate("recoveryRate", "Recovery rate", "From worn back to good."),
        rate("repairRate", "Repair rate", "From failed back to good."),
        Parameter.number(
                "wornScore",
                "Damage score when worn",
                "How much of a failed part a worn one counts as in a system: 0 for none, 0.5 for half.")
            .in(new Domain(0, true, 1, false))
            .byDefault("0"));
  }

  @Override
  public StateDiagram create(Values values) {
    double[][] rates = new double[3][3];
    arrows(values).forEach(arrow -> rates[arrow.from()][arrow.to()] = values.number(arrow.entry()));
    return StateDiagram.of(names(values), new double[] {0, values.number("wornScore"), 1}, rates);
  }

  @Override
  List<String> names(Values given) {
    return List.of("good", "worn", "failed");
  }

  @Override
  List<TransitionRate> arrows(Values given) {
    return List.of(
        new TransitionRate("wearRate", 0, 1),
        new TransitionRate("failureRate", 0, 2),
        new TransitionRate("wornFailureRate", 1, 2),
        new TransitionRate("recoveryRate", 1, 0),
        new TransitionRate("repairRate", 2, 0));
  }
}
