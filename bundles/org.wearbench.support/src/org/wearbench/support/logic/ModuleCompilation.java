package org.wearbench.support.logic;

import java.util.Arrays;
import org.wearbench.core.Run;

/**
 * Builds the binary decision diagram of a module in one order of its leaves (Bryant 1986). The work
 * can be stopped and taken up again, so that several orders can race.
 */
final class ModuleCompilation {
  /** Below this many nodes, dropping the dead ones saves less than it costs. */
  private static final int FIRST_SWEEP = 1 << 22;

  private final ModuleGraph graph;
  private final NodeTable table;
  private final int[] leaves;
  private final int[] edges;
  private final int[] lastUse;
  private final long[] stepsAfter;
  private int next = 1;
  private int sweepAt = FIRST_SWEEP;

  /** The inputs of the present conjunction that are done, and their result, kept between turns. */
  private int taken;

  private int partial;

  /**
   * A compilation that has not begun.
   *
   * @param leaves the nodes of the graph that are leaves, in order
   * @param literals for each leaf's node in the formula, 2 if it stands for its variable, 3 for the
   *     negation of that, or a constant
   */
  ModuleCompilation(ModuleGraph graph, int[] leaves, int[] literals, Run run) {
    this.graph = graph;
    this.leaves = leaves;
    table = new NodeTable(run);
    table.limit(Integer.MAX_VALUE, Long.MAX_VALUE);
    edges = new int[graph.size()];
    lastUse = new int[graph.size()];
    stepsAfter = new long[graph.size()];
    for (int level = 0; level < leaves.length; level++) {
      int literal = literals[graph.original(leaves[level])];
      edges[leaves[level]] =
          literal <= Formula.TRUE
              ? literal
              : edge(level, Formula.FALSE, Formula.TRUE) ^ literal & 1;
    }
    for (int node = 1; node < graph.size(); node++) {
      for (int input : graph.inputs(node)) {
        lastUse[Formula.node(input)] = node;
      }
    }
  }

  /** Works on within limits, and says whether the diagram is complete. */
  boolean advance(int mostNodes, long mostSteps) {
    table.limit(mostNodes, mostSteps);
    while (next < graph.size()) {
      try {
        if (graph.inputs(next).length > 0) {
          edges[next] = gate(next);
        }
        stepsAfter[next++] = table.steps();
        if (table.size() > sweepAt && next < graph.size()) {
          sweep();
        }
      } catch (NodeTable.Full full) {
        return false;
      }
    }
    return true;
  }

  /** How many nodes of the graph are done. */
  int progress() {
    return next;
  }

  /** The steps that it took to get past the gate at which a rival is; infinite if it has not. */
  double stepsToPass(ModuleCompilation rival) {
    return next > rival.next ? stepsAfter[rival.next] : Double.POSITIVE_INFINITY;
  }

  long steps() {
    return table.steps();
  }

  int size() {
    return table.size();
  }

  /** The edge of the complete diagram. A plain one is false when no variable holds. */
  int root() {
    return edges[graph.size() - 1];
  }

  NodeTable table() {
    return table;
  }

  /** The node in the formula of the leaf at each level. */
  int[] order() {
    return Arrays.stream(leaves).map(graph::original).toArray();
  }

  private void sweep() {
    for (int node = 1; node < next; node++) {
      edges[node] = lastUse[node] < next ? Formula.FALSE : edges[node];
    }
    table.keepOnly(edges);
    sweepAt = Math.max(sweepAt, 2 * table.size());
  }

  /** Inputs are taken from the bottom of the order up, so that each adds to the top of the rest. */
  private int gate(int node) {
    int[] inputs = Formula.translated(graph.inputs(node), edges);
    long[] byLevel = new long[inputs.length];
    for (int i = 0; i < inputs.length; i++) {
      byLevel[i] = (long) table.level(inputs[i]) << Integer.SIZE | i;
    }
    Arrays.sort(byLevel);
    int[] sorted = new int[inputs.length];
    Arrays.setAll(sorted, i -> inputs[(int) byLevel[i]]);
    if (graph.least(node) < sorted.length) {
      return Formula.threshold(graph.least(node), sorted, this::and);
    }
    for (; taken < sorted.length; taken++) {
      partial = and(sorted[sorted.length - 1 - taken], taken == 0 ? Formula.TRUE : partial);
    }
    taken = 0;
    return partial;
  }

  private int and(int one, int other) {
    int first = Math.min(one, other);
    int second = Math.max(one, other);
    if (first == Formula.TRUE || first == second) {
      return second;
    }
    if (first == Formula.FALSE || first == Formula.not(second)) {
      return Formula.FALSE;
    }
    int known = table.cached(first, second);
    if (known != NodeTable.UNKNOWN) {
      return known;
    }
    int firstLevel = table.level(first);
    int secondLevel = table.level(second);
    int level = Math.min(firstLevel, secondLevel);
    int firstHigh = firstLevel == level ? table.high(first) : first;
    int secondHigh = secondLevel == level ? table.high(second) : second;
    int firstLow = firstLevel == level ? table.low(first) : first;
    int secondLow = secondLevel == level ? table.low(second) : second;
    int low = and(firstLow, secondLow);
    int high = and(firstHigh, secondHigh);
    // One operand often absorbs the other, which spares a search of the table.
    if (low == firstLow && high == firstHigh) {
      return table.remember(first, second, first);
    }
    return table.remember(
        first, second, low == secondLow && high == secondHigh ? second : edge(level, low, high));
  }

  /** The low edge of a node is never complemented, which makes the diagram unique. */
  private int edge(int level, int low, int high) {
    int complement = low & 1;
    return low == high ? low : table.edge(level, low ^ complement, high ^ complement) ^ complement;
  }
}
