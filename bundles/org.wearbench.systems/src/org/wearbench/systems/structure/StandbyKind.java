package org.wearbench.systems.structure;

import java.util.List;
import java.util.function.UnaryOperator;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.support.structure.Structure;
import org.wearbench.systems.structure.gates.Gate;
import org.wearbench.systems.structure.gates.VotingGate;
import org.wearbench.systems.structure.standby.StandbyGate;

/** The standby structure: spares wait, and are switched in as the running parts fail. */
public final class StandbyKind extends GateKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Standby",
        "Works while enough parts run. The others wait as spares, and start in their listed order"
            + " with the age or wear that they have gathered.",
        Parameter.integer("required", "Parts required", "How many parts must run.")
            .in(Domain.atLeast(1))
            .byDefault("1"),
        Parameter.number(
                "switchSuccess",
                "Switch succeeds",
                "The chance that a switch to a spare succeeds. If one fails, the group is down.")
            .in(Domain.closed(0, 1))
            .byDefault("1"),
        Parameter.number(
                "dormancy",
                "Dormancy",
                "The pace at which a waiting spare ages, as a share of the running pace: 0 is cold,"
                    + " and 1 is hot.")
            .in(Domain.closed(0, 1))
            .byDefault("0"),
        MISSION);
  }

  @Override
  Gate gate(int[] counts, int size, Values values) {
    int required = atMost(size, values, "required", "It requires # running parts");
    return new StandbyGate(
        new Structure.Standby(required, values.number("switchSuccess"), values.number("dormancy")),
        new VotingGate(size - required + 1, size, false),
        List.of());
  }

  @Override
  public String caption(UnaryOperator<String> typed, long size) {
    return "standby, " + typed.apply("required") + " of " + size;
  }
}
