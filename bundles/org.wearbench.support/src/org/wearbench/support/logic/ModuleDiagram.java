package org.wearbench.support.logic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The finished diagram of one module, which is false while none of its leaves holds. Nodes 0 and 1
 * are false and true, and each other comes after its children. It has no complemented edges, so
 * both tails of a chance are sums of positive terms and keep their digits.
 *
 * @param slot the module's node in the formula, which indexes the arrays of values
 * @param leaves the slot of the leaf at each level
 */
record ModuleDiagram(int slot, int[] leaves, int[] levels, int[] lows, int[] highs) {
  /** The chances of a module when one leaf surely holds, and when it surely does not. */
  record Conditional(
      double birnbaum, DecisionDiagram.Chances given, DecisionDiagram.Chances without) {}

  static ModuleDiagram of(int slot, ModuleCompilation built) {
    NodeTable table = built.table();
    int root = built.root() & ~1;
    int[] numbers = new int[root + 1];
    numbers[root] = 1;
    int size = 2;
    for (int edge = root; edge > Formula.TRUE; edge--) {
      if (numbers[edge] != 0) {
        numbers[table.low(edge)] = 1;
        numbers[table.high(edge)] = 1;
        size++;
      }
    }
    int[] leaves = built.order();
    ModuleDiagram diagram =
        new ModuleDiagram(slot, leaves, new int[size], new int[size], new int[size]);
    Arrays.fill(diagram.levels, 0, 2, leaves.length);
    numbers[Formula.FALSE] = 0;
    numbers[Formula.TRUE] = 1;
    for (int edge = 2, node = 2; edge <= root; edge++) {
      if (numbers[edge] != 0) {
        diagram.levels[node] = table.level(edge);
        diagram.lows[node] = numbers[table.low(edge)];
        diagram.highs[node] = numbers[table.high(edge)];
        numbers[edge] = node++;
      }
    }
    return diagram;
  }

  int root() {
    return levels.length - 1;
  }

  /** Fills in its own slot, and returns for each node its chance of true and then of false. */
  double[] chances(double[] holds, double[] fails) {
    double[] both = new double[2 * levels.length];
    both[1] = 1;
    both[2] = 1;
    for (int node = 2; node < levels.length; node++) {
      int leaf = leaves[levels[node]];
      int low = 2 * lows[node];
      int high = 2 * highs[node];
      both[2 * node] = holds[leaf] * both[high] + fails[leaf] * both[low];
      both[2 * node + 1] = holds[leaf] * both[high + 1] + fails[leaf] * both[low + 1];
    }
    holds[slot] = both[2 * root()];
    fails[slot] = both[2 * root() + 1];
    return both;
  }

  boolean holds(boolean[] values) {
    int node = root();
    while (node > 1) {
      node = values[leaves[levels[node]]] ? highs[node] : lows[node];
    }
    return node == 1;
  }

  /** When a module without negations first holds, if its leaves do so at these times. */
  double firstTime(double[] times) {
    double[] first = new double[levels.length];
    first[0] = Double.POSITIVE_INFINITY;
    for (int node = 2; node < levels.length; node++) {
      first[node] =
          Math.min(first[lows[node]], Math.max(times[leaves[levels[node]]], first[highs[node]]));
    }
    return first[root()];
  }

  /** For each level, from one pass up and one pass down (Dutuit and Rauzy 2001). */
  List<Conditional> conditionals(double[] holds, double[] fails) {
    double[] both = chances(holds, fails);
    double[] reach = new double[levels.length];
    double[] birnbaum = new double[leaves.length];
    double[] given = new double[2 * leaves.length];
    double[] without = new double[2 * leaves.length];
    Skipped skipped = new Skipped(leaves.length, new double[4 * leaves.length]);
    reach[root()] = 1;
    skipped.add(0, levels[root()], holds[slot], fails[slot]);
    for (int node = root(); node > 1; node--) {
      int level = levels[node];
      int low = 2 * lows[node];
      int high = 2 * highs[node];
      birnbaum[level] +=
          reach[node]
              * (both[low] < both[low + 1]
                  ? both[high] - both[low]
                  : both[low + 1] - both[high + 1]);
      for (int tail = 0; tail < 2; tail++) {
        given[2 * level + tail] += reach[node] * both[high + tail];
        without[2 * level + tail] += reach[node] * both[low + tail];
      }
      double toLow = reach[node] * fails[leaves[level]];
      double toHigh = reach[node] * holds[leaves[level]];
      reach[lows[node]] += toLow;
      reach[highs[node]] += toHigh;
      skipped.add(level + 1, levels[lows[node]], toLow * both[low], toLow * both[low + 1]);
      skipped.add(level + 1, levels[highs[node]], toHigh * both[high], toHigh * both[high + 1]);
    }
    return IntStream.range(0, leaves.length)
        .mapToObj(
            level ->
                new Conditional(
                    birnbaum[level], skipped.plus(level, given), skipped.plus(level, without)))
        .toList();
  }

  /**
   * The chances of the paths that pass each level without a node there. A segment tree adds to a
   * range of levels without the subtractions that would ruin a small conditional chance.
   */
  private record Skipped(int levels, double[] sums) {
    void add(int from, int to, double down, double up) {
      for (int left = from + levels, right = to + levels; left < right; left /= 2, right /= 2) {
        if (left % 2 == 1) {
          sums[2 * left] += down;
          sums[2 * left++ + 1] += up;
        }
        if (right % 2 == 1) {
          sums[2 * --right] += down;
          sums[2 * right + 1] += up;
        }
      }
    }

    DecisionDiagram.Chances plus(int level, double[] through) {
      double down = through[2 * level];
      double up = through[2 * level + 1];
      for (int at = level + levels; at > 0; at /= 2) {
        down += sums[2 * at];
        up += sums[2 * at + 1];
      }
      return new DecisionDiagram.Chances(down, up);
    }
  }
}
