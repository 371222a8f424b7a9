package org.wearbench.support.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.wearbench.core.Run;

/**
 * The minimal sets of variables that make a formula hold while no other does, as a zero-suppressed
 * diagram for each module (Minato 1993; Rauzy 1993). They are counted without being listed.
 */
public final class CutSets {
  /** The variables of one set, in rising order, and the product of their chances. */
  public record CutSet(List<Integer> variables, double chance) {}

  private static final int NO_SET = 0;
  private static final int EMPTY_SET = 1;

  /** What is still to choose: a set of the family at an edge, and then the rest. */
  private record Agenda(int edge, Optional<Agenda> rest, double logBest) {}

  private record Chosen(int variable, Optional<Chosen> earlier) {}

  private record Branch(Optional<Chosen> chosen, double logChosen, Optional<Agenda> agenda) {
    double logBest() {
      return logChosen + agenda.map(Agenda::logBest).orElse(0.0);
    }
  }

  /** The levels of all modules are numbered through, those of inner modules first. */
  private final NodeTable table;

  private final int[] slotOfLevel;
  private final int[] variables;

  /** For each slot, the family of its module; for slot 0, that of the whole. */
  private final int[] families;

  CutSets(List<ModuleDiagram> modules, int[] variables, int top, boolean monotone, Run run) {
    this.variables = variables;
    table = new NodeTable(run);
    table.limit(DecisionDiagram.MOST_NODES, 6L * DecisionDiagram.MOST_NODES);
    int root = Formula.node(top);
    slotOfLevel =
        IntStream.concat(
                modules.stream().flatMapToInt(module -> Arrays.stream(module.leaves())),
                IntStream.of(root))
            .toArray();
    families = new int[variables.length];
    int offset = 0;
    try {
      for (ModuleDiagram module : modules) {
        families[module.slot()] = minimal(module, offset, monotone);
        offset += module.leaves().length;
      }
      families[0] =
          Formula.negated(top) ? EMPTY_SET : root == 0 ? NO_SET : edge(offset, NO_SET, EMPTY_SET);
    } catch (NodeTable.Full full) {
      throw DecisionDiagram.tooLarge();
    }
    table.keepOnly(families);
  }

  /** How many there are; exact up to 2^53. */
  public double count() {
    double[] counts = new double[2 * table.size()];
    counts[EMPTY_SET] = 1;
    for (int edge = 2; edge < counts.length; edge += 2) {
      int slot = slotOfLevel[table.level(edge)];
      counts[edge] =
          counts[table.low(edge)]
              + counts[table.high(edge)] * (variables[slot] < 0 ? counts[families[slot]] : 1);
    }
    return counts[families[0]];
  }

  /** The most likely ones, in falling order, by a best-first search with exact bounds. */
  public List<CutSet> mostLikely(double[] chances, int most) {
    double[] best = new double[2 * table.size()];
    best[NO_SET] = Double.NEGATIVE_INFINITY;
    double[] logs = Arrays.stream(chances).map(Math::log).toArray();
    for (int edge = 2; edge < best.length; edge += 2) {
      best[edge] = Math.max(best[table.low(edge)], bestWith(edge, logs, best));
    }
    PriorityQueue<Branch> open =
        new PriorityQueue<>(Comparator.comparingDouble(Branch::logBest).reversed());
    if (families[0] != NO_SET) {
      open.add(new Branch(Optional.empty(), 0, ahead(families[0], Optional.empty(), best)));
    }
    List<CutSet> found = new ArrayList<>();
    while (found.size() < most && !open.isEmpty()) {
      Branch branch = open.remove();
      while (branch.agenda().isPresent()) {
        branch = step(branch, open, logs, best);
      }
      List<Integer> members = new ArrayList<>();
      for (Optional<Chosen> at = branch.chosen(); at.isPresent(); at = at.get().earlier()) {
        members.add(at.get().variable());
      }
      Collections.sort(members);
      found.add(
          new CutSet(
              members, members.stream().mapToDouble(i -> chances[i]).reduce(1, (a, b) -> a * b)));
    }
    return found;
  }

  /** Takes the better side of the next node, and leaves the other for later. */
  private Branch step(Branch branch, PriorityQueue<Branch> open, double[] logs, double[] best) {
    Agenda agenda = branch.agenda().orElseThrow();
    int edge = agenda.edge();
    int slot = slotOfLevel[table.level(edge)];
    Optional<Agenda> after = ahead(table.high(edge), agenda.rest(), best);
    Branch with =
        variables[slot] < 0
            ? new Branch(branch.chosen(), branch.logChosen(), ahead(families[slot], after, best))
            : new Branch(
                Optional.of(new Chosen(variables[slot], branch.chosen())),
                branch.logChosen() + logs[variables[slot]],
                after);
    if (table.low(edge) == NO_SET) {
      return with;
    }
    Branch without =
        new Branch(
            branch.chosen(), branch.logChosen(), ahead(table.low(edge), agenda.rest(), best));
    boolean taken = bestWith(edge, logs, best) >= best[table.low(edge)];
    open.add(taken ? without : with);
    return taken ? with : without;
  }

  private double bestWith(int edge, double[] logs, double[] best) {
    int slot = slotOfLevel[table.level(edge)];
    return best[table.high(edge)]
        + (variables[slot] < 0 ? best[families[slot]] : logs[variables[slot]]);
  }

  private static Optional<Agenda> ahead(int edge, Optional<Agenda> rest, double[] best) {
    return edge == EMPTY_SET
        ? rest
        : Optional.of(new Agenda(edge, rest, best[edge] + rest.map(Agenda::logBest).orElse(0.0)));
  }

  /**
   * Without negations, a minimal set of the high branch can hold one of the low branch only by
   * being equal to it, so the cheaper difference serves.
   */
  private int minimal(ModuleDiagram module, int offset, boolean monotone) {
    int[] sets = new int[module.root() + 1];
    sets[1] = EMPTY_SET;
    for (int node = 2; node < sets.length; node++) {
      int low = sets[module.lows()[node]];
      int high = sets[module.highs()[node]];
      sets[node] = edge(offset + module.levels()[node], low, remove(high, low, !monotone));
    }
    return sets[module.root()];
  }

  /** A family without the sets of another, and perhaps without their supersets. */
  private int remove(int family, int removed, boolean supersets) {
    if (family == NO_SET || family == removed || supersets && removed == EMPTY_SET) {
      return NO_SET;
    }
    // No set of a family holds another, so the empty set only ever stands alone.
    if (removed <= EMPTY_SET || family == EMPTY_SET) {
      return family;
    }
    int level = table.level(family);
    if (level > table.level(removed)) {
      int rest = table.low(removed);
      while (level > table.level(rest)) {
        rest = table.low(rest);
      }
      return remove(family, rest, supersets);
    }
    int known = table.cached(family, removed);
    if (known != NodeTable.UNKNOWN) {
      return known;
    }
    boolean shared = level == table.level(removed);
    int others = shared ? table.low(removed) : removed;
    int high = table.high(family);
    high = shared ? remove(high, table.high(removed), supersets) : high;
    high = supersets ? remove(high, others, true) : high;
    int low = remove(table.low(family), others, supersets);
    boolean untouched = low == table.low(family) && high == table.high(family);
    return table.remember(family, removed, untouched ? family : edge(level, low, high));
  }

  private int edge(int level, int low, int high) {
    return high == NO_SET ? low : table.edge(level, low, high);
  }
}
