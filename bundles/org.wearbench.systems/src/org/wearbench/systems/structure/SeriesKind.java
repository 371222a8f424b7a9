package org.wearbench.systems.structure;

import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Values;
import org.wearbench.systems.structure.gates.Gate;
import org.wearbench.systems.structure.gates.VotingGate;

/** The series structure: every part is needed. */
public final class SeriesKind extends GateKind {
  @Override
  public Declaration declaration() {
    return Declaration.of("Series", "Works while every part works.", MISSION);
  }

  @Override
  Gate gate(int[] counts, int size, Values values) {
    return new VotingGate(1, size, false);
  }
}
