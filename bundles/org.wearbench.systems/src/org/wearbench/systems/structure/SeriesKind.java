package org.wearbench.systems.structure;

import java.util.function.UnaryOperator;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Values;
import org.wearbench.support.structure.Structure;
import org.wearbench.systems.structure.gates.Gate;
import org.wearbench.systems.structure.gates.VotingGate;

/** The series structure: every part is needed. */
public final class SeriesKind extends GateKind {
  @Override
  public Declaration declaration() {
    return Declaration.of("Series", "Works while every part works.", MISSION);
  }

  @Override
  Structure.Flow flow() {
    return Structure.Flow.LEAST;
  }

  @Override
  public Arrangement arrangement() {
    return Arrangement.ROW;
  }

  @Override
  public String caption(UnaryOperator<String> typed, long size) {
    return "";
  }

  @Override
  Gate gate(int[] counts, int size, Values values) {
    return new VotingGate(1, size, false);
  }
}
