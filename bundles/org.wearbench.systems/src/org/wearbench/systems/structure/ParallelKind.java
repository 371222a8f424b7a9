package org.wearbench.systems.structure;

import java.util.function.UnaryOperator;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Values;
import org.wearbench.systems.structure.gates.Gate;
import org.wearbench.systems.structure.gates.VotingGate;

/** The parallel structure: one part is enough. */
public final class ParallelKind extends GateKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Parallel",
        "Works while at least one part works. All run from the start, and repairable ones are repaired meanwhile.",
        BETA,
        MISSION);
  }

  @Override
  public String caption(UnaryOperator<String> typed, long size) {
    return withBeta("", typed);
  }

  @Override
  Gate gate(int[] counts, int size, Values values) {
    return new VotingGate(size, size, false);
  }
}
