package org.wearbench.systems.structure;

import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Values;

/** One part is enough. */
public final class Parallel extends GateKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Parallel",
        "Works while at least one part works. All run from the start, and repairable ones are repaired meanwhile.",
        MISSION);
  }

  @Override
  Gate gate(int[] counts, int size, Values values) {
    return new Threshold(size, size, false);
  }
}
