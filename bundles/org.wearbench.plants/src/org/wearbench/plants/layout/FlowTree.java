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

  /** Changes one flow, and returns the {@link #total}. */
  double set(int position, double flow) {
    double value = flow;
    for (int i = size + position; i > 0 && nodes[i] != value; i >>= 1) {
      nodes[i] = value;
      double sibling = nodes[i ^ 1];
      value = !least ? value + sibling : sibling < value ? sibling : value;
    }
    return total();
  }

  /** See {@link PlantOutput#prefetch}. */
  int prefetch(int position) {
    return (int) (nodes[size + position] + nodes[size + position >> 1]);
  }

  double total() {
    return nodes[1];
  }
}
