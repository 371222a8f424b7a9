package org.wearbench.monitoring.grid;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * A banded transition matrix between nodes. What a row lacks to reach 1 is the chance of failure.
 * Immutable. The matrices of Commons Math do not skip the zeros outside a band, which is most of
 * the work here.
 */
public final class Kernel {
  /** Chances below this vanish when added to 1. */
  private static final double NEGLIGIBLE = 0x1p-60;

  /**
   * Each row is indexed by node and cut after its band, which lets the compiler use vector
   * instructions.
   */
  private final double[][] rows;

  private final int[] firsts;

  /** A square matrix from its rows, each of which is as long as there are nodes. */
  public Kernel(int nodes, IntFunction<double[]> row) {
    rows = new double[nodes][];
    firsts = new int[nodes];
    for (int i = 0; i < nodes; i++) {
      Masses band = new Masses(row.apply(i));
      band.trim(NEGLIGIBLE);
      rows[i] = Arrays.copyOf(band.values(), band.end());
      firsts[i] = band.first();
    }
  }

  /** The chance of going from one node to another. */
  public double entry(int from, int to) {
    return to < rows[from].length ? rows[from][to] : 0;
  }

  /** Replaces {@code later} by the masses after one move: the row vector times this matrix. */
  public void push(Masses now, Masses later) {
    later.clear();
    double[] from = now.values();
    for (int i = now.first(); i < now.end(); i++) {
      addScaled(from[i], rows[i], firsts[i], later.values());
      later.cover(firsts[i], rows[i].length);
    }
  }

  /** This move followed by another. */
  public Kernel then(Kernel next) {
    return new Kernel(
        rows.length,
        i -> {
          Masses row = new Masses(rows[i]);
          row.trim(0);
          Masses product = new Masses(rows.length);
          next.push(row, product);
          return product.values();
        });
  }

  private static void addScaled(double factor, double[] row, int first, double[] sums) {
    for (int j = first; j < row.length; j++) {
      sums[j] += factor * row[j];
    }
  }
}
