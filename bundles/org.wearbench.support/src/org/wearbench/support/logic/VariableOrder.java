package org.wearbench.support.logic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/**
 * Ways to order the leaves of a module. The size of a diagram depends greatly on the order, and
 * none of these is best for all trees.
 */
enum VariableOrder {
  /** Depth first, taking first the inputs that feed most gates. */
  MOST_SHARED {
    @Override
    int[] leaves(ModuleGraph graph) {
      int[] parents = new int[graph.size()];
      for (int node = 1; node < graph.size(); node++) {
        for (int input : graph.inputs(node)) {
          parents[Formula.node(input)]++;
        }
      }
      return new Walk(graph, (node, placed) -> -parents[node]).leaves();
    }
  },

  /** Depth first, taking first the input that has the fewest leaves still to place. */
  FEWEST_NEW {
    @Override
    int[] leaves(ModuleGraph graph) {
      return bySupport(graph, (fresh, all) -> fresh);
    }
  },

  /** Depth first, taking first the input with the least share of such leaves, then the largest. */
  MOST_PLACED {
    @Override
    int[] leaves(ModuleGraph graph) {
      return bySupport(graph, (fresh, all) -> fresh / all - all / Integer.MAX_VALUE);
    }
  },

  /** By the last gate that each feeds: the order in which a network's links were decided. */
  LAST_WRITTEN {
    @Override
    int[] leaves(ModuleGraph graph) {
      int[] latest = new int[graph.size()];
      for (int node = 1; node < graph.size(); node++) {
        for (int input : graph.inputs(node)) {
          latest[Formula.node(input)] = Math.max(latest[Formula.node(input)], graph.original(node));
        }
      }
      return IntStream.range(1, graph.size())
          .filter(node -> graph.inputs(node).length == 0)
          .boxed()
          .sorted(Comparator.comparingInt(node -> -latest[node]))
          .mapToInt(Integer::intValue)
          .toArray();
    }
  },

  /**
   * The heaviest leaf first, when each gate shares its weight equally among its inputs that have
   * leaves still to place (Minato, Ishiura and Yajima 1990).
   */
  HEAVIEST {
    @Override
    int[] leaves(ModuleGraph graph) {
      if (graph.size() > MOST_NODES_REWEIGHED) {
        return new int[0];
      }
      boolean[] placed = new boolean[graph.size()];
      IntStream.Builder order = IntStream.builder();
      for (int leaf = heaviest(graph, placed); leaf > 0; leaf = heaviest(graph, placed)) {
        placed[leaf] = true;
        order.add(leaf);
      }
      return order.build().toArray();
    }
  };

  /** Each leaf takes a pass over the graph. */
  private static final int MOST_NODES_REWEIGHED = 3000;

  /** The sets of leaves under all gates grow with the square of the nodes. */
  private static final int MOST_NODES_WITH_SUPPORT = 30_000;

  /** The inputs of a wider gate are ranked once, and not again after each. */
  private static final int WIDEST_RERANKED = 100;

  /** The leaves, from the top of the diagram down; none if this way does not suit the graph. */
  abstract int[] leaves(ModuleGraph graph);

  /** The next leaf, or 0 after the last. Marks the gates that have none left as placed. */
  private static int heaviest(ModuleGraph graph, boolean[] placed) {
    int[] open = new int[graph.size()];
    for (int node = 1; node < graph.size(); node++) {
      for (int input : graph.inputs(node)) {
        open[node] += placed[Formula.node(input)] ? 0 : 1;
      }
      placed[node] |= graph.inputs(node).length > 0 && open[node] == 0;
    }
    double[] weights = new double[graph.size()];
    weights[graph.size() - 1] = 1;
    int best = 0;
    for (int node = graph.size() - 1; node > 0; node--) {
      if (!placed[node]) {
        for (int input : graph.inputs(node)) {
          weights[Formula.node(input)] += weights[node] / open[node];
        }
        best = open[node] == 0 && (best == 0 || weights[node] >= weights[best]) ? node : best;
      }
    }
    return best;
  }

  private static int[] bySupport(ModuleGraph graph, DoubleBinaryOperator rank) {
    if (graph.size() > MOST_NODES_WITH_SUPPORT) {
      return new int[0];
    }
    BitSet[] support = new BitSet[graph.size()];
    for (int node = 1; node < graph.size(); node++) {
      support[node] = new BitSet();
      support[node].set(node, graph.inputs(node).length == 0);
      for (int input : graph.inputs(node)) {
        support[node].or(support[Formula.node(input)]);
      }
    }
    BitSet fresh = new BitSet();
    return new Walk(
            graph,
            (node, placed) -> {
              fresh.clear();
              fresh.or(support[node]);
              fresh.andNot(placed);
              return rank.applyAsDouble(fresh.cardinality(), support[node].cardinality());
            })
        .leaves();
  }

  /** The rank of a node, given those already visited. The lowest goes first. */
  private interface Rank {
    double of(int node, BitSet placed);
  }

  private static final class Walk {
    private final ModuleGraph graph;
    private final Rank rank;
    private final BitSet placed = new BitSet();
    private final IntStream.Builder order = IntStream.builder();

    Walk(ModuleGraph graph, Rank rank) {
      this.graph = graph;
      this.rank = rank;
    }

    int[] leaves() {
      visit(graph.size() - 1);
      return order.build().toArray();
    }

    private void visit(int node) {
      placed.set(node);
      int[] inputs = graph.inputs(node);
      if (inputs.length == 0) {
        order.add(node);
      } else if (inputs.length > WIDEST_RERANKED) {
        double[] ranks =
            Arrays.stream(inputs)
                .mapToDouble(each -> rank.of(Formula.node(each), placed))
                .toArray();
        IntStream.range(0, inputs.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> ranks[i]))
            .mapToInt(i -> Formula.node(inputs[i]))
            .forEachOrdered(this::visitOnce);
      } else {
        for (int best = best(inputs); best > 0; best = best(inputs)) {
          visit(best);
        }
      }
    }

    private void visitOnce(int node) {
      if (!placed.get(node)) {
        visit(node);
      }
    }

    private int best(int[] inputs) {
      int best = 0;
      double lowest = Double.POSITIVE_INFINITY;
      for (int input : inputs) {
        int node = Formula.node(input);
        double own = placed.get(node) ? Double.POSITIVE_INFINITY : rank.of(node, placed);
        if (own < lowest) {
          lowest = own;
          best = node;
        }
      }
      return best;
    }
  }
}
