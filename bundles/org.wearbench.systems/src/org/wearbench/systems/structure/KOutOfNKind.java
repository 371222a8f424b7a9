package org.wearbench.systems.structure;

import java.util.function.UnaryOperator;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.systems.structure.gates.Gate;
import org.wearbench.systems.structure.gates.VotingGate;

/** The k-out-of-n structure: a given number of its parts must work. */
public final class KOutOfNKind extends GateKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "k out of n",
        "Works while enough of its n parts work. It is down once n − required + 1 have failed, or their damage scores add up to that.",
        Parameter.integer(
                "required",
                "Parts required",
                "How many parts must work: 1 is parallel, and all of them is series.")
            .in(Domain.atLeast(1)),
        BETA,
        MISSION);
  }

  @Override
  public String caption(UnaryOperator<String> typed, long size) {
    return withBeta(typed.apply("required") + " of " + size, typed);
  }

  @Override
  Gate gate(int[] counts, int size, Values values) {
    return new VotingGate(
        size - atMost(size, values, "required", "It requires # working parts") + 1, size, true);
  }
}
