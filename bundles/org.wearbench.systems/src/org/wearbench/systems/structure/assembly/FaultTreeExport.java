package org.wearbench.systems.structure.assembly;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.wearbench.core.Digits;
import org.wearbench.core.Problem;
import org.wearbench.core.kind.Domain;
import org.wearbench.core.law.LifeLaw;
import org.wearbench.support.faulttree.EventLaw;
import org.wearbench.support.faulttree.FaultTree;
import org.wearbench.support.logic.Formula;
import org.wearbench.systems.structure.blocks.Block;
import org.wearbench.systems.structure.blocks.ChancesAtTime;
import org.wearbench.systems.structure.blocks.SystemBlock;

/** A system as a fault tree over its units, for other programs. */
final class FaultTreeExport {
  /** A life is written as a Weibull law if it follows one so closely at these shares of failure. */
  private static final double AGREEMENT = 1e-10;

  private static final double[] SHARES = {1e-6, 0.01, 0.3, 0.9, 0.999};
  private static final MathContext WRITTEN = new MathContext(12);

  private final SystemSubject system;
  private final Map<String, FaultTree.TreeGate> gates = new LinkedHashMap<>();
  private final Map<String, FaultTree.BasicEvent> events = new LinkedHashMap<>();
  private final Map<Block, EventLaw> laws = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();

  private FaultTreeExport(SystemSubject system) {
    this.system = system;
  }

  static FaultTree of(SystemSubject system) {
    FaultTreeExport export = new FaultTreeExport(system);
    UnitFormula whole = new UnitFormula(system.block());
    List<String> names = whole.units().stream().map(export::event).toList();
    Optional<FaultTree> written = system.options().tree().filter(export::namesEveryUnit);
    if (written.isPresent()) {
      export.gates.putAll(written.get().gates());
      written.get().events().values().stream()
          .filter(event -> event.law().isPresent() && !export.isBound(event.name()))
          .forEach(event -> export.events.put(event.name(), event));
    } else {
      export.write(whole.formula(), names);
    }
    return new FaultTree("", export.gates, export.events, List.copyOf(export.notes));
  }

  /** A tree keeps its own gates unless tags or subsystems have changed what its events are. */
  private boolean namesEveryUnit(FaultTree tree) {
    Set<String> inputs =
        tree.gates().values().stream()
            .flatMap(gate -> gate.inputs().stream())
            .filter(input -> !tree.gates().containsKey(input))
            .collect(Collectors.toSet());
    return tree.roots().size() == 1 && inputs.equals(events.keySet());
  }

  private boolean isBound(String event) {
    return system.members().stream()
        .filter(member -> !(member.subject() instanceof EventSubject))
        .anyMatch(member -> member.attributes().text("event").equals(event));
  }

  private String event(UnitFormula.NamedUnit unit) {
    if (unit.block() instanceof SystemBlock group) {
      throw new Problem(
          (unit.name().isEmpty() ? "It" : "\"" + unit.name() + "\"")
              + (group.addsScores() ? " adds up damage scores" : " is a standby group")
              + ", which no fault tree can express. Export a system without it.");
    }
    String name = free(unit.name());
    EventLaw law = laws.computeIfAbsent(unit.block(), this::law);
    events.put(name, new FaultTree.BasicEvent(name, "", Optional.of(law), 0));
    return name;
  }

  private EventLaw law(Block block) {
    Optional<EventLaw> timed =
        block.recovers() || block.timeless() ? Optional.empty() : weibull(block.life());
    if (timed.isPresent()) {
      return timed.get();
    }
    double time = block.timeless() ? 0 : system.missionTime();
    if (!block.timeless()) {
      notes.add(
          "Parts whose law the format lacks have their chance of being down at the time "
              + Digits.exact(time)
              + ", so the tree holds at that time alone.");
    }
    return new EventLaw.Constant(new ChancesAtTime(time).condition(block).down());
  }

  private static Optional<EventLaw> weibull(LifeLaw life) {
    double scale = life.quantile(-Math.expm1(-1));
    double shape = Math.log(-life.logReliability(scale / 2)) / Math.log(0.5);
    if (!Domain.POSITIVE.contains(scale) || !Domain.POSITIVE.contains(shape)) {
      return Optional.empty();
    }
    EventLaw.Timed law = new EventLaw.Timed(rounded(shape), rounded(scale), 0);
    boolean agrees =
        Arrays.stream(SHARES)
            .allMatch(share -> Math.abs(law.at(life.quantile(share)) - share) <= AGREEMENT * share);
    return agrees ? Optional.of(law) : Optional.empty();
  }

  private static double rounded(double value) {
    return new BigDecimal(value).round(WRITTEN).doubleValue();
  }

  /** Negations are pushed down to the events, so a system without any is written without any. */
  private void write(Formula formula, List<String> units) {
    String[] names = new String[2 * formula.size()];
    IntFunction<String> name =
        literal -> {
          int node = Formula.node(literal);
          if (names[literal] == null) {
            boolean event = node > 0 && !formula.isGate(node) && !Formula.negated(literal);
            names[literal] = event ? units.get(formula.variable(node)) : free("G" + literal);
          }
          return names[literal];
        };
    gate(free("top"), FaultTree.Connective.OR, 0, List.of(name.apply(formula.top())));
    for (int literal = names.length - 1; literal >= 0; literal--) {
      int node = Formula.node(literal);
      boolean negated = Formula.negated(literal);
      String own = names[literal];
      if (own != null && node == 0) {
        events.put(
            own, new FaultTree.BasicEvent(own, "", Optional.of(new EventLaw.House(negated)), 0));
      } else if (own != null && formula.isGate(node)) {
        int[] inputs = negated ? Formula.negations(formula.inputs(node)) : formula.inputs(node);
        int least = negated ? inputs.length - formula.least(node) + 1 : formula.least(node);
        gate(
            own,
            least == 1
                ? FaultTree.Connective.OR
                : least == inputs.length ? FaultTree.Connective.AND : FaultTree.Connective.ATLEAST,
            least,
            Arrays.stream(inputs).mapToObj(name).toList());
      } else if (own != null && negated) {
        gate(own, FaultTree.Connective.NOT, 0, List.of(name.apply(Formula.not(literal))));
      }
    }
  }

  private void gate(String name, FaultTree.Connective connective, int least, List<String> inputs) {
    gates.put(name, new FaultTree.TreeGate(name, "", connective, least, inputs, 0));
  }

  private String free(String wanted) {
    String name = wanted;
    for (int copy = 2; events.containsKey(name); copy++) {
      name = wanted + " " + copy;
    }
    return name;
  }
}
