package org.wearbench.systems.structure;

import java.util.function.UnaryOperator;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.support.structure.Structure;
import org.wearbench.systems.structure.gates.ConsecutiveGate;
import org.wearbench.systems.structure.gates.Gate;

/** The consecutive-k-out-of-n structure: a run of failed neighbours stops the system. */
public final class ConsecutiveKind extends GateKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Consecutive",
        "A line or ring of parts, in the order listed, that is down when enough neighbours are all down: relay stations, pumps along a pipe, supports round a shaft.",
        Parameter.integer("run", "Failed neighbours", "How many failed neighbours stop it.")
            .in(Domain.atLeast(1)),
        Parameter.flag("ring", "Ring", "Whether the last part is a neighbour of the first."),
        MISSION);
  }

  @Override
  Structure.Flow flow() {
    return Structure.Flow.NONE;
  }

  @Override
  public String caption(UnaryOperator<String> typed, long size) {
    return "down at "
        + typed.apply("run")
        + " adjacent"
        + (typed.apply("ring").equals("true") ? ", ring" : "");
  }

  @Override
  Gate gate(int[] counts, int size, Values values) {
    ConsecutiveGate gate =
        new ConsecutiveGate(
            atMost(size, values, "run", "It stops when # neighbouring parts have failed"),
            values.flag("ring"));
    if (gate.work(counts) > ConsecutiveGate.MOST_WORK) {
      throw new Problem(
          "run",
          "A run of "
              + gate.run()
              + " among "
              + size
              + " parts takes too long to compute. Model groups of neighbours as one part.");
    }
    return gate;
  }
}
