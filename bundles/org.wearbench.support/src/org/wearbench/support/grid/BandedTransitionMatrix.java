package org.wearbench.support.grid;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A banded transition matrix between nodes. What a row lacks to reach 1 is the chance of failure.
 * Immutable. The matrices of Commons Math do not skip the zeros outside a band, which is most of
 * the work here.
 */
public final class BandedTransitionMatrix {
  /** Chances below this vanish when added to 1. */
  private static final double NEGLIGIBLE = 0x1p-60;

  /** Rows are worked on in groups of four that share a band, which spares most loads and stores. */
  private static final int GROUP = 4;

  /**
   * Each row is indexed by node and cut after its band, which lets the compiler use vector
   * instructions.
   */
  private final double[][] rows;

  private final int[] firsts;

  /** A square matrix from its rows, each of which is as long as there are nodes. */
  public BandedTransitionMatrix(int nodes, IntFunction<double[]> row) {
    rows = new double[nodes][];
    firsts = new int[nodes];
    for (int group = 0; group < nodes; group += GROUP) {
      List<NodeProbabilities> bands =
          IntStream.range(group, Math.min(nodes, group + GROUP))
              .mapToObj(i -> new NodeProbabilities(row.apply(i)))
              .toList();
      bands.forEach(band -> band.trim(NEGLIGIBLE));
      int end = bands.stream().mapToInt(NodeProbabilities::end).max().orElseThrow();
      int first =
          bands.stream()
              .filter(band -> band.end() > 0)
              .mapToInt(NodeProbabilities::first)
              .min()
              .orElse(0);
      for (int i = 0; i < bands.size(); i++) {
        rows[group + i] = Arrays.copyOf(bands.get(i).values(), end);
        firsts[group + i] = first;
      }
    }
  }

  /** The chance of going from one node to another. */
  public double entry(int from, int to) {
    return to < rows[from].length ? rows[from][to] : 0;
  }

  /** Replaces {@code later} by the masses after one move: the row vector times this matrix. */
  public void push(NodeProbabilities now, NodeProbabilities later) {
    push(now, later, 0, rows.length);
  }

  /** The same for the nodes from {@code low} up to {@code high} only; the others get 0. */
  public void push(NodeProbabilities now, NodeProbabilities later, int low, int high) {
    later.clear();
    double[] from = now.values();
    for (int group = now.first() - now.first() % GROUP; group < now.end(); group += GROUP) {
      int first = Math.max(low, firsts[group]);
      int end = Math.min(high, rows[group].length);
      if (group + GROUP <= rows.length) {
        addGroup(from, group, later.values(), first, end);
      } else {
        for (int i = group; i < rows.length; i++) {
          addScaled(from[i], rows[i], later.values(), first, end);
        }
      }
      later.cover(first, end);
    }
  }

  /** This move followed by another. */
  public BandedTransitionMatrix then(BandedTransitionMatrix next) {
    return new BandedTransitionMatrix(
        rows.length,
        i -> {
          NodeProbabilities row = new NodeProbabilities(Arrays.copyOf(rows[i], rows.length));
          row.trim(0);
          NodeProbabilities product = new NodeProbabilities(rows.length);
          next.push(row, product);
          return product.values();
        });
  }

  private void addGroup(double[] factors, int group, double[] sums, int from, int to) {
    double[] first = rows[group];
    double[] second = rows[group + 1];
    double[] third = rows[group + 2];
    double[] fourth = rows[group + 3];
    double a = factors[group];
    double b = factors[group + 1];
    double c = factors[group + 2];
    double d = factors[group + 3];
    for (int j = from; j < to; j++) {
      sums[j] += a * first[j] + b * second[j] + c * third[j] + d * fourth[j];
    }
  }

  private static void addScaled(double factor, double[] row, double[] sums, int from, int to) {
    for (int j = from; j < to; j++) {
      sums[j] += factor * row[j];
    }
  }
}
