package org.wearbench.engine.elements;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.StructureKind;
import org.wearbench.core.subject.Subject;
import org.wearbench.engine.ElementContext;
import org.wearbench.engine.ElementHandler;
import org.wearbench.engine.ValidatedTag;
import org.wearbench.engine.diagram.DiagramChart;
import org.wearbench.engine.diagram.SystemLayout;
import org.wearbench.support.faulttree.FaultTree;
import org.wearbench.support.fit.LifeIntervals;
import org.wearbench.support.structure.FaultTreeStructure;
import org.wearbench.support.structure.Structure;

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
                      part.attributes().integer("count"),
                      part.attributes());
                })
            .toList();
    Subject system = assemble(context, members);
    if (system.as(Structure.class).isEmpty()) {
      refuseTags(members, new HashSet<>());
    }
    return new Built(system, (later, result) -> describe(system, later, result));
  }

  private static Subject assemble(ElementContext context, List<StructureKind.Member> members) {
    ValidatedTag element = context.element();
    StructureKind kind = element.kind(ExtensionPoint.STRUCTURES).kind();
    Values values = element.settings().given();
    Detection detection = ComponentHandler.detection(element.attributes());
    Optional<FaultTreeStructure> ofTree = kind.as(FaultTreeStructure.class);
    if (ofTree.isPresent()) {
      TreeSource.checkNames(element.spec());
      FaultTree tree = TreeSource.of(element.spec(), context.study());
      return ofTree.get().assemble(tree, members, values, detection, context.run());
    }
    if (element.attributes().has("source") || TreeSource.isDrawn(element.spec())) {
      throw new Problem(
          "kind",
          "Only a fault tree has a source, gates or events. Remove them, or change the kind.");
    }
    if (members.isEmpty()) {
      throw new Problem(
          "part", "It has no parts. Add a <part> for each component or system that it holds.");
    }
    return kind.assemble(members, values, detection, context.run());
  }

  /** A plug-in's structure would take the places of one unit for independent units. */
  private static void refuseTags(List<StructureKind.Member> members, Set<Subject> seen) {
    for (StructureKind.Member member : members) {
      if (member.tag().isPresent()) {
        throw new Problem(
            "kind",
            "This kind of system takes all its parts to be independent, so the tag \""
                + member.tag().get()
                + "\" cannot stand in or under it. Remove the tag, or choose another kind.");
      }
      if (seen.add(member.subject())) {
        member.subject().as(Structure.class).ifPresent(inner -> refuseTags(inner.members(), seen));
      }
    }
  }

  /** A finding is read on its own, so it says which system it is about. */
  private static void describe(Subject system, ElementContext context, ResultBuilder result) {
    ResultBuilder own = new ResultBuilder(result.units());
    Optional<LifeIntervals> life = Optional.empty();
    if (system.as(Structure.class).flatMap(Structure::withoutLife).isPresent()) {
      system.describe(context.run(), own);
    } else {
      life = Optional.of(LifeSummary.describe(system, context, own));
    }
    MissionIntervals.add(system, life, context, own);
    own.add(
        DiagramChart.of(
            new SystemLayout(context.study(), context.elementsById(), context.run().catalogue()),
            context.id(),
            own.build()));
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
