package org.wearbench.plants.layout;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.core.subject.StructureKind;

/**
 * One copy of a component or a system, where it first stands in the plant.
 *
 * @param copy counted from 1 among the like parts of its group; 0 if it is the only one
 */
public record Placement(@Nullable Placement parent, StructureKind.Member part, int copy) {
  /** The id of its component or system. */
  public String id() {
    return part.id();
  }

  /** Itself, and then the systems around it, from the innermost. */
  public List<Placement> outwards() {
    List<Placement> chain = new ArrayList<>();
    for (Placement each = this; each != null; each = each.parent) {
      chain.add(each);
    }
    return chain;
  }

  /** Its tag, or else a name such as "stage 3, pump 2". */
  public String name() {
    String own = part.label() + (copy > 0 ? " " + copy : "");
    Placement around = parent;
    return part.tag()
        .orElseGet(
            () -> around == null || around.parent == null ? own : around.name() + ", " + own);
  }
}
