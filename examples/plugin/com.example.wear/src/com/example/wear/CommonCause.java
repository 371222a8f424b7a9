package com.example.wear;

import java.util.List;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.core.kind.Values;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.core.subject.Detection;
import org.wearbench.core.subject.LifeSubject;
import org.wearbench.core.subject.StructureKind;
import org.wearbench.core.subject.Subject;

/**
 * Redundant parts that one event can stop together: R(t) = e<sup>−rate·t</sup>(1 −
 * ΠF<sub>i</sub>(t)).
 */
public final class CommonCause implements StructureKind {
  @Override
  public Declaration declaration() {
    return Declaration.of(
        "Parallel, with a common cause",
        "Works while any part does, unless one event stops them all. Parts are not repaired.",
        Parameter.number("rate", "Rate", "The rate of events that stop every part.")
            .positive()
            .unit("1/{time}"));
  }

  @Override
  public Subject assemble(List<Member> members, Values values, Detection detection, Run run) {
    return new LifeSubject(() -> new Life(members, values.number("rate")), detection);
  }

  private record Life(List<Member> members, double rate) implements LifeLaw {
    @Override
    public double reliability(double time) {
      double logAllFailed =
          members.stream()
              .mapToDouble(
                  member -> member.count() * Math.log(member.subject().life().failure(time)))
              .sum();
      return -Math.expm1(logAllFailed) * Math.exp(-rate * time);
    }

    @Override
    public double timeScale() {
      return Math.min(1 / rate, members.get(0).subject().life().timeScale());
    }
  }
}
