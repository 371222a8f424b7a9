package org.wearbench.plants.layout;

/** The least or the sum of some flows, kept up to date in logarithmic time and without drift. */
final class FlowTree {
  private final double[] nodes;
  private final int size;
  private final boolean least;

  /** Flows of 0. */
  FlowTree(int size, boolean least) {
    this.size = size;
    this.least = least;
    nodes = new double[2 * size];
  }

  void set(int position, double flow) {
    nodes[size + position] = flow;
    for (int i = (size + position) >> 1; i > 0; i >>= 1) {
      nodes[i] = least ? Math.min(nodes[2 * i], nodes[2 * i + 1]) : nodes[2 * i] + nodes[2 * i + 1];
    }
  }

  double total() {
    return nodes[1];
  }
}
