package org.wearbench.systems.structure;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.StructureKind;
import org.wearbench.core.subject.Subject;
import org.wearbench.support.structure.Drawable;
import org.wearbench.support.structure.Structure;
import org.wearbench.systems.structure.assembly.SystemOptions;
import org.wearbench.systems.structure.assembly.SystemSubject;
import org.wearbench.systems.structure.gates.Gate;

/** A structure that is a rule over the states of its members. */
abstract class GateKind implements StructureKind, Drawable {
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

  static final Parameter BETA =
      Parameter.number(
              "beta",
              "Common cause",
              "The share of the parts' hazard that strikes all of them together. The parts must"
                  + " have one law.")
          .in(Domain.closed(0, 1))
          .byDefault("0");

  /** The rule for members with so many copies each. */
  abstract Gate gate(int[] counts, int size, Values values);

  /** How capacity passes through such a system. */
  Structure.Flow flow() {
    return Structure.Flow.SUM;
  }

  @Override
  public Arrangement arrangement() {
    return Arrangement.COLUMN;
  }

  @Override
  public Subject assemble(List<Member> members, Values values, Detection detection, Run run) {
    refuseAttributes(members, "from", "to", "event");
    int size = size(members, MOST_MEMBERS);
    return new SystemSubject(
        gate(members.stream().mapToInt(Member::count).toArray(), size, values),
        members,
        new SystemOptions(
            flow(),
            values.optionalNumber("beta").orElse(0),
            values.optionalNumber("missionTime"),
            Optional.empty(),
            List.of()),
        detection,
        run);
  }

  /** The number of members, copies included, which must not pass a limit. */
  static int size(List<Member> members, int most) {
    long size = members.stream().mapToLong(Member::count).sum();
    if (size > most) {
      throw new Problem(
          "part",
          "A system may have at most "
              + Digits.of(most)
              + " parts. Group them into smaller systems.");
    }
    return (int) size;
  }

  /** An attribute of another kind of system shows that this kind is not the one that was meant. */
  static void refuseAttributes(List<Member> members, String... names) {
    for (Member member : members) {
      for (String name : names) {
        if (member.attributes().has(name)) {
          throw new Problem(
              "part." + name,
              "The part \""
                  + member.id()
                  + "\" has \""
                  + name
                  + "\", which means nothing in this kind of system. Remove it, or change the kind.");
        }
      }
    }
  }

  /** The caption of a group with a common cause. */
  static String withBeta(String caption, UnaryOperator<String> typed) {
    String beta = typed.apply("beta");
    return beta.matches("[0.]*")
        ? caption
        : caption + (caption.isEmpty() ? "" : ", ") + "β = " + beta;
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
