package org.wearbench.systems.structure.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.Run;
import org.wearbench.core.kind.Values;
import org.wearbench.core.subject.StructureKind;
import org.wearbench.support.logic.Formula;
import org.wearbench.support.structure.UnitName;
import org.wearbench.systems.structure.blocks.Block;
import org.wearbench.systems.structure.blocks.BlockCopies;
import org.wearbench.systems.structure.blocks.SystemBlock;
import org.wearbench.systems.structure.gates.Gate;
import org.wearbench.systems.structure.gates.LogicGate;
import org.wearbench.systems.structure.standby.StandbyGate;

/**
 * Makes the members of a system independent. The subsystems that share units or a common cause are
 * written out as one formula over those units; all others stay whole.
 */
final class SharedUnits {
  private static final int MOST_UNITS = 100_000;

  private final UnitTags tags;
  private final Formula.Builder formula = new Formula.Builder();
  private final List<BlockCopies> units = new ArrayList<>();
  private final Map<String, Integer> tagged = new HashMap<>();
  private final Map<SystemSubject, CommonCauseSplit> splits = new HashMap<>();
  private final Map<SystemSubject, Integer> causes = new HashMap<>();

  private SharedUnits(UnitTags tags) {
    this.tags = tags;
  }

  static SystemBlock blockOf(SystemSubject system) {
    UnitTags tags = system.tags();
    Run run = system.run();
    if (system.beta() == 0
        && system.members().stream()
            .allMatch(member -> tags.places(member) == 1 && tags.sharedBy(member).isEmpty())) {
      List<UnitName> names = names(system);
      return new SystemBlock(
          system.gate(),
          IntStream.range(0, names.size())
              .mapToObj(i -> copies(system.members().get(i), names.get(i)))
              .toList(),
          run);
    }
    SharedUnits shared = new SharedUnits(tags);
    int[] failures = shared.members(system, new UnitName("", 0, false));
    Gate gate =
        system.gate() instanceof StandbyGate standby
            ? standby.over(Arrays.stream(failures).mapToObj(shared.formula::build).toList())
            : LogicGate.of(shared.formula.build(system.failure(shared.formula, failures)), run);
    return new SystemBlock(gate, shared.units, run);
  }

  private static BlockCopies copies(StructureKind.Member member, UnitName name) {
    return new BlockCopies(
        member.id(), member.label(), Block.of(member.subject()), member.count(), name);
  }

  private static List<UnitName> names(SystemSubject system) {
    UnitName.Numbering numbering = new UnitName.Numbering();
    system.members().forEach(each -> numbering.expect(stem(each), each.tag(), each.count()));
    return system.members().stream()
        .map(each -> numbering.next(stem(each), each.tag(), each.count()))
        .toList();
  }

  private static String stem(StructureKind.Member member) {
    Values part = member.attributes();
    return part.optionalText("event").or(() -> part.optionalText("name")).orElse(member.label());
  }

  /** The literal that says that each position of a system is down. */
  private int[] members(SystemSubject system, UnitName path) {
    system.run().checkCancelled();
    if (system.members().stream().noneMatch(member -> member.tag().isPresent())) {
      // Each copy of a group has a common cause of its own, unless the copies share a part.
      causes.remove(system);
    }
    List<UnitName> names = names(system);
    IntStream.Builder failures = IntStream.builder();
    for (int i = 0; i < names.size(); i++) {
      StructureKind.Member member = system.members().get(i);
      refuseScores(system, member);
      for (int copy = 0; copy < member.count(); copy++) {
        Integer literal = member.tag().map(tagged::get).orElse(null);
        if (literal == null) {
          literal = unit(system, path, member, names.get(i).within(path, copy));
          if (member.tag().isPresent()) {
            tagged.put(member.tag().get(), literal);
          }
        }
        failures.add(literal);
      }
    }
    return failures.build().toArray();
  }

  private int unit(
      SystemSubject system, UnitName path, StructureKind.Member member, UnitName name) {
    Set<SystemSubject> groups =
        member.tag().map(tags::causes).orElse(system.beta() > 0 ? Set.of(system) : Set.of());
    Optional<String> shared = tags.sharedBy(member);
    if (groups.size() > 1 || !groups.isEmpty() && shared.isPresent()) {
      throw new Problem(
          "beta",
          "A common cause takes a share of the hazard of independent parts, but the unit with the tag \""
              + shared.or(member::tag).orElseThrow()
              + (shared.isPresent() ? "\" is shared inside such a part" : "\" has two such causes")
              + ". Remove a beta, and add that cause as a part in series.");
    }
    for (SystemSubject group : groups) {
      CommonCauseSplit split = splits.computeIfAbsent(group, CommonCauseSplit::new);
      int own = variable(member.id(), member.label(), split.own(), name);
      String label = "common cause of " + group.members().get(0).label();
      UnitName whole = new UnitName(label, 0, false).within(path, 0);
      return formula.or(
          own, causes.computeIfAbsent(group, key -> variable(label, label, split.common(), whole)));
    }
    if (shared.isEmpty()) {
      return variable(member.id(), member.label(), Block.of(member.subject()), name);
    }
    SystemSubject inner = (SystemSubject) member.subject();
    if (inner.standby().isPresent()) {
      throw new Problem(
          "part.tag",
          "The standby group \""
              + member.id()
              + "\" shares the tag \""
              + shared.get()
              + "\" with the outside, which no Boolean diagram can express. Move that part out of"
              + " the group, or simulate the system under a plant policy.");
    }
    return inner.failure(formula, members(inner, name));
  }

  private static void refuseScores(SystemSubject system, StructureKind.Member member) {
    if (!system.gate().ordered()
        && !(member.subject() instanceof SystemSubject)
        && Block.of(member.subject()).graded()) {
      throw new Problem(
          "part",
          "\""
              + member.id()
              + "\" has fractional damage scores, which cannot be added up in a group that shares a"
              + " tag or a common cause. Put such parts in a system of their own that shares neither.");
    }
  }

  private int variable(String id, String label, Block block, UnitName name) {
    if (units.size() == MOST_UNITS) {
      throw new Problem(
          "part",
          "More than "
              + Digits.of(MOST_UNITS)
              + " units stand beside its tags or common causes. Group those that share nothing into"
              + " systems of their own.");
    }
    units.add(new BlockCopies(id, label, block, 1, name));
    return formula.variable(units.size() - 1);
  }
}
