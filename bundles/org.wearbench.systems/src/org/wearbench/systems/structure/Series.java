package org.wearbench.systems.structure;

import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Values;

/** Every part is needed. */
public final class Series extends GateKind {
  @Override
  public Declaration declaration() {
    return Declaration.of("Series", "Works while every part works.", MISSION);
  }

  @Override
  Gate gate(int[] counts, int size, Values values) {
    return new Threshold(1, size, false);
  }
}
