package org.wearbench.support.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * The gates of one module, down to its leaves: the variables and the modules inside it. Nodes are
 * numbered afresh, from 1, each after its inputs.
 */
final class ModuleGraph {
  private final Formula formula;
  private final int[] nodes;
  private final int[][] inputs;

  ModuleGraph(Formula formula, boolean[] modules, int root) {
    this.formula = formula;
    Map<Integer, Integer> numbers = new HashMap<>(Map.of(0, 0));
    List<int[]> found = new ArrayList<>(List.<int[]>of(new int[0]));
    visit(root, node -> node != root && modules[node], numbers, found);
    inputs = found.toArray(int[][]::new);
    nodes = new int[inputs.length];
    numbers.forEach((node, number) -> nodes[number] = node);
  }

  private int visit(int node, IntPredicate leaf, Map<Integer, Integer> numbers, List<int[]> found) {
    Integer known = numbers.get(node);
    if (known != null) {
      return known;
    }
    int[] own = leaf.test(node) ? new int[0] : formula.inputs(node).clone();
    for (int i = 0; i < own.length; i++) {
      own[i] = 2 * visit(Formula.node(own[i]), leaf, numbers, found) + (own[i] & 1);
    }
    numbers.put(node, found.size());
    found.add(own);
    return found.size() - 1;
  }

  /** The number of nodes. The last is the root. */
  int size() {
    return nodes.length;
  }

  /** The literals that feed a gate; none for a leaf. Do not change the array. */
  int[] inputs(int node) {
    return inputs[node];
  }

  int least(int gate) {
    return formula.least(nodes[gate]);
  }

  /** The number of a node in the formula. */
  int original(int node) {
    return nodes[node];
  }
}
