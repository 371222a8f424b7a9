package org.wearbench.systems.structure;

import java.util.Arrays;
import java.util.List;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.StructureKind;
import org.wearbench.core.subject.Subject;
import org.wearbench.systems.structure.blocks.Block;
import org.wearbench.systems.structure.blocks.BlockCopies;
import org.wearbench.systems.structure.blocks.SystemBlock;
import org.wearbench.systems.structure.gates.Gate;

/** A structure that is a rule over the states of its members. */
abstract class GateKind implements StructureKind {
  private static final int MOST_MEMBERS = 10_000_000;
  static final Parameter MISSION =
      Parameter.number(
              "missionTime",
              "Mission time",
              "The age at which reliability, availability and the importance of the parts are"
                  + " given. Left out, the B10 life.")
          .positive()
          .unit("{time}")
          .optional();

  /** The rule for members with so many copies each. */
  abstract Gate gate(int[] counts, int size, Values values);

  @Override
  public Subject assemble(List<Member> members, Values values, Detection detection, Run run) {
    if (members.stream().mapToLong(Member::count).sum() > MOST_MEMBERS) {
      throw new Problem(
          "part",
          "A system may have at most "
              + Digits.of(MOST_MEMBERS)
              + " parts. Group them into smaller systems.");
    }
    int[] counts = members.stream().mapToInt(Member::count).toArray();

    List<BlockCopies> links =
        members.stream()
            .map(
                member ->
                    new BlockCopies(
                        member.id(), member.label(), Block.of(member.subject()), member.count()))
            .toList();
    return new SystemBlock(
        gate(counts, Arrays.stream(counts).sum(), values),
        links,
        detection,
        values.optionalNumber("missionTime"),
        run);
  }

  /** A whole parameter that must not exceed the number of members. */
  static int atMost(int size, Values values, String name, String claim) {
    if (values.number(name) > size) {
      throw new Problem(
          name,
          claim.replace("#", Digits.exact(values.number(name)))
              + ", but it has only "
              + size
              + ". Lower "
              + name
              + ", or add parts.");
    }
    return values.integer(name);
  }
}
