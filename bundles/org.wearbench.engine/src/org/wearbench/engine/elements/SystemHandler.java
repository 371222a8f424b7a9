package org.wearbench.engine.elements;

import java.util.List;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.subject.StructureKind;
import org.wearbench.core.subject.Subject;
import org.wearbench.engine.Configured;
import org.wearbench.engine.Context;
import org.wearbench.engine.Handler;

/** Has a structure join the members of a system. */
public final class SystemHandler implements Handler {
  @Override
  public Built build(Context context) {
    Configured element = context.element();
    List<StructureKind.Member> members =
        element.inner("part").stream()
            .map(
                part -> {
                  String id = part.attributes().text("subject");
                  return new StructureKind.Member(
                      id,
                      context.view().element(id).label(),
                      context.model(id, Subject.class),
                      part.attributes().integer("count"));
                })
            .toList();
    if (members.isEmpty()) {
      throw new Problem(
          "part", "It has no parts. Add a <part> for each component or system that it holds.");
    }
    Subject system =
        element
            .kind(ExtensionPoint.STRUCTURES)
            .kind()
            .assemble(
                members,
                element.settings().given(),
                ComponentHandler.detection(element.attributes()),
                context.run());
    return new Built(system, (later, result) -> LifeSummary.describe(system, later, result));
  }
}
