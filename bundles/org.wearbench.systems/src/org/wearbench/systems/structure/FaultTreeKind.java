package org.wearbench.systems.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.wearbench.core.Names;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Message;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.StructureKind;
import org.wearbench.core.subject.Subject;
import org.wearbench.support.faulttree.EventLaw;
import org.wearbench.support.faulttree.FaultTree;
import org.wearbench.support.faulttree.TreeLogic;
import org.wearbench.support.logic.Formula;
import org.wearbench.support.structure.Drawable;
import org.wearbench.support.structure.FaultTreeStructure;
import org.wearbench.support.structure.Structure;
import org.wearbench.systems.structure.assembly.EventSubject;
import org.wearbench.systems.structure.assembly.SystemOptions;
import org.wearbench.systems.structure.assembly.SystemSubject;
import org.wearbench.systems.structure.gates.LogicGate;

/** The fault tree: the system works until its top event happens. */
public final class FaultTreeKind implements StructureKind, FaultTreeStructure, Drawable {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Fault tree",
        "Works while its top event has not happened. The tree is an Open-PSA file, or gates and"
            + " events in the study. A part binds a component to a basic event.",
        Parameter.of(
                Parameter.Type.TEXT, "top", "Top gate", "Needed where several gates feed no other.")
            .optional(),
        GateKind.MISSION);
  }

  /** Without a tree, the failure of any member is the top event. */
  @Override
  public Subject assemble(List<Member> members, Values values, Detection detection, Run run) {
    return new SeriesKind().assemble(members, values, detection, run);
  }

  @Override
  public Subject assemble(
      FaultTree tree, List<Member> members, Values values, Detection detection, Run run) {
    GateKind.refuseAttributes(members, "from", "to");
    Map<String, Member> bound = bind(tree, members);
    TreeLogic logic = new TreeLogic(tree, values.optionalText("top"), bound.keySet());
    // House events may have cut some events off the top.
    int[] used = logic.formula().variables().sorted().toArray();
    Formula.Builder formula = new Formula.Builder();
    int top =
        logic.formula().write(formula, event -> formula.variable(Arrays.binarySearch(used, event)));
    List<String> events = Arrays.stream(used).mapToObj(logic.events()::get).toList();
    List<Message> remarks = new ArrayList<>(tree.notes().stream().map(Message::info).toList());
    Set<String> idle = new LinkedHashSet<>(bound.keySet());
    events.forEach(idle::remove);
    if (!idle.isEmpty()) {
      remarks.add(
          Message.warning(
              "The gate \""
                  + logic.top()
                  + "\" does not depend on these parts: "
                  + String.join(", ", idle)
                  + "."));
    }
    return new SystemSubject(
        LogicGate.of(formula.build(top), run),
        events.stream()
            .map(name -> Objects.requireNonNullElseGet(bound.get(name), () -> event(tree, name)))
            .toList(),
        new SystemOptions(
            Structure.Flow.NONE,
            0,
            values.optionalNumber("missionTime"),
            Optional.of(tree),
            remarks),
        detection,
        run);
  }

  /** A part without an event stands for the one that has its subject's id. */
  private static Map<String, Member> bind(FaultTree tree, List<Member> members) {
    Set<String> events = new TreeSet<>();
    if (!members.isEmpty()) {
      events.addAll(tree.events().keySet());
      tree.gates().values().forEach(gate -> events.addAll(gate.inputs()));
      tree.gates().keySet().forEach(events::remove);
    }
    Map<String, Member> bound = new LinkedHashMap<>();
    for (Member member : members) {
      String event = member.attributes().optionalText("event").orElse(member.id());
      String part = "The part \"" + member.id() + "\" ";
      if (!events.contains(event) && !tree.gates().isEmpty()) {
        throw new Problem(
            "part.event",
            part
                + "is bound to \""
                + event
                + "\", which is no basic event of the tree. "
                + Names.suggest(event, events));
      }
      Member named =
          new Member(
              member.id(),
              member.label(),
              member.subject(),
              1,
              member.attributes().with("event", event));
      if (member.count() > 1 || bound.put(event, named) != null) {
        throw new Problem(
            "part.event",
            part
                + "makes more than one unit of the event \""
                + event
                + "\". Give each unit a part and an event of its own.");
      }
    }
    return bound;
  }

  /** Events of several trees count as copies of one component only if name and law agree. */
  private static Member event(FaultTree tree, String name) {
    EventLaw law = Objects.requireNonNull(tree.events().get(name)).law().orElseThrow();
    return new Member(
        name + " " + law.hashCode(),
        name,
        new EventSubject(law),
        1,
        Values.NONE.with("event", name));
  }

  @Override
  public Arrangement arrangement() {
    return Arrangement.TREE;
  }

  @Override
  public String caption(UnaryOperator<String> typed, long size) {
    return "";
  }
}
