package org.wearbench.systems.structure;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.result.Message;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.StructureKind;
import org.wearbench.core.subject.Subject;
import org.wearbench.support.structure.Drawable;
import org.wearbench.support.structure.Structure;
import org.wearbench.systems.structure.assembly.SystemOptions;
import org.wearbench.systems.structure.assembly.SystemSubject;
import org.wearbench.systems.structure.gates.LogicGate;
import org.wearbench.systems.structure.gates.Network;

/** The network structure: working parts must join the node "in" to the node "out". */
public final class NetworkKind implements StructureKind, Drawable {
  private static final int MOST_LINKS = 20_000;

  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Network",
        "Works while working parts join the node \"in\" to the node \"out\". Each part links the"
            + " node in its from to the node in its to: pipes, cables, cross-connections.",
        Parameter.flag(
            "directed", "One way", "Whether a part carries only from its from to its to."),
        GateKind.MISSION);
  }

  @Override
  public Subject assemble(List<Member> members, Values values, Detection detection, Run run) {
    GateKind.refuseAttributes(members, "event");
    GateKind.size(members, MOST_LINKS);
    boolean directed = values.flag("directed");
    Network network =
        new Network(
            members.stream()
                .flatMap(member -> Collections.nCopies(member.count(), link(member)).stream())
                .toList(),
            directed);
    List<String> deadEnds = network.deadEnds();
    return new SystemSubject(
        LogicGate.coherent(() -> network.failure(run), run),
        members,
        new SystemOptions(
            directed ? Structure.Flow.DIRECTED_NETWORK : Structure.Flow.NETWORK,
            0,
            values.optionalNumber("missionTime"),
            Optional.empty(),
            deadEnds.isEmpty()
                ? List.of()
                : List.of(
                    Message.warning(
                        "No path from \"in\" to \"out\" passes these nodes, so their parts count for"
                            + " nothing: "
                            + String.join(", ", deadEnds)
                            + ". Check their names."))),
        detection,
        run);
  }

  private static Network.Link link(Member member) {
    Values part = member.attributes();
    if (!part.has("from") || !part.has("to") || part.text("from").equals(part.text("to"))) {
      throw new Problem(
          part.has("from") ? "part.to" : "part.from",
          "The part \""
              + member.id()
              + "\" must link two different nodes. Give it a from and a to; the network begins at"
              + " \"in\" and ends at \"out\".");
    }
    return new Network.Link(part.text("from"), part.text("to"));
  }

  @Override
  public Arrangement arrangement() {
    return Arrangement.NETWORK;
  }

  @Override
  public String caption(UnaryOperator<String> typed, long size) {
    return typed.apply("directed").equals("true") ? "one way" : "";
  }
}
