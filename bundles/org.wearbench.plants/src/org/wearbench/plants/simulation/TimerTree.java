package org.wearbench.plants.simulation;

import java.util.Arrays;

/**
 * The timers of a small plant, in a tournament tree (Knuth 1998, section 5.4.1). It does the work
 * of an indexed heap, but a change always takes one path to the root, with no branch to mispredict.
 */
final class TimerTree implements TimerQueue {
  private static final long NEVER = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  /**
   * For each node its time and then its owner, side by side for the cache. The bits of times that
   * are not negative have the order of the times.
   */
  private final long[] nodes;

  private final int size;

  /** Timers that never go off. */
  TimerTree(int size) {
    this.size = size;
    nodes = new long[4 * size];
    Arrays.setAll(nodes, place -> place % 2 == 0 ? NEVER : Math.max(0, place / 2 - size));
  }

  @Override
  public double first() {
    return Double.longBitsToDouble(nodes[2]);
  }

  @Override
  public int owner() {
    return (int) nodes[3];
  }

  @Override
  public void set(int timer, double time) {
    long least = Double.doubleToRawLongBits(time);
    int node = size + timer;
    if (nodes[2 * node] == least) {
      return;
    }
    nodes[2 * node] = least;
    long owner = timer;
    while (node > 1) {
      long lead = nodes[2 * (node ^ 1)] - least;
      long earlier = lead >> 63;
      least += lead & earlier;
      owner ^= (owner ^ nodes[2 * (node ^ 1) + 1]) & earlier;
      node >>= 1;
      nodes[2 * node] = least;
      nodes[2 * node + 1] = owner;
    }
  }
}
