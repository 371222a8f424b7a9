package org.wearbench.engine.elements;

import java.util.List;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.StructureKind;
import org.wearbench.core.subject.Subject;
import org.wearbench.engine.ElementContext;
import org.wearbench.engine.ElementHandler;
import org.wearbench.engine.ValidatedTag;

/** Has a structure join the members of a system. */
public final class SystemHandler implements ElementHandler {
  @Override
  public Built build(ElementContext context) {
    ValidatedTag element = context.element();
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
    return new Built(system, (later, result) -> describe(system, later, result));
  }

  /** A finding is read on its own, so it says which system it is about. */
  private static void describe(Subject system, ElementContext context, ResultBuilder result) {
    ResultBuilder own = new ResultBuilder(result.units());
    LifeSummary.describe(system, context, own);
    ComponentHandler.warnOfCaution(context.element().attributes(), own);
    Result shown = own.build();
    String label = context.view().element(context.id()).label();
    result.addAll(
        new Result(
            shown.values(),
            shown.tables(),
            shown.charts(),
            shown.messages().stream()
                .map(
                    message ->
                        message.severity() == Message.Severity.FINDING
                            ? new Message(
                                message.severity(),
                                label + ": " + message.text(),
                                message.field(),
                                message.key())
                            : message)
                .toList()));
  }
}
